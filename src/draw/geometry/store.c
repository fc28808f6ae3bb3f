#include "draw/geometry/store.h"

#define BLOCK_NODES 2048

UcStore *
uc_store_new (const UcNetwork *network, const UcMetrics *metrics)
{
  static const guint sizes[UC_N_LISTS] = {
    sizeof (UcBridge),        sizeof (UcBridge),
    sizeof (UcBendShape),     sizeof (UcMark),
    sizeof (UcEndShape),      sizeof (UcPath),
    sizeof (UcCrossingShape), sizeof (UcStationCrossingShape)
  };
  UcStore *store = g_atomic_rc_box_new0 (UcStore);

  store->geometry = (UcGeometry){
    .network = uc_network_ref (network),
    .metrics = *metrics,
    .lines = g_new0 (UcLineShape, network->n_lines + 1),
    .tracks = g_new (UcTrackShape, network->n_tracks + 1),
    .ports = g_new (UcPortShape, network->n_ports + 1),
    .stations = g_new (UcStationShape, network->n_stations + 1),
    .slots = g_new (UcPoint, network->n_slots + 1),
  };
  store->strands = g_new (UcPath, network->n_slots + 1);
  store->bare_strands = g_new (UcPath, network->n_slots + 1);
  store->turns = g_new (UcPath, network->n_turns + 1);
  for (UcList list = 0; list < UC_N_LISTS; list++)
    store->lists[list] = g_array_sized_new (FALSE, FALSE, sizes[list],
                                            list == UC_LIST_MARKS ? 2 * network->n_stations : 0);
  store->list_starts =
      g_malloc_n (network->n_tracks + network->n_stations + 1, sizeof *store->list_starts);
  store->blocks = g_ptr_array_new_with_free_func (g_atomic_rc_box_release);
  return store;
}

void
uc_store_inherit (UcStore *store, const UcStore *previous)
{
  const UcGeometry *from = &previous->geometry, *to = &store->geometry;
  const UcNetwork *now = to->network, *then = from->network;

  memcpy (to->lines, from->lines, MIN (now->n_lines, then->n_lines) * sizeof *to->lines);
  memcpy (to->tracks, from->tracks, MIN (now->n_tracks, then->n_tracks) * sizeof *to->tracks);
  memcpy (to->ports, from->ports, MIN (now->n_ports, then->n_ports) * sizeof *to->ports);
  memcpy (to->stations, from->stations,
          MIN (now->n_stations, then->n_stations) * sizeof *to->stations);
  for (guint i = 0; i < previous->blocks->len; i++)
    g_ptr_array_add (store->blocks, g_atomic_rc_box_acquire (previous->blocks->pdata[i]));
  store->n_first_blocks = previous->n_first_blocks;
}

UcPath
uc_store_keep (UcStore *store, UcPath *path)
{
  guint n_nodes = path->n_nodes;

  if (n_nodes == 0)
    return (UcPath){ 0 };
  if (n_nodes > store->n_spare) {
    store->n_spare = MAX (n_nodes, BLOCK_NODES);
    store->spare = g_atomic_rc_box_alloc (store->n_spare * sizeof (UcPathNode));
    g_ptr_array_add (store->blocks, store->spare);
  }
  UcPath view = { memcpy (store->spare, path->nodes, n_nodes * sizeof (UcPathNode)), n_nodes };
  store->spare += n_nodes;
  store->n_spare -= n_nodes;
  path->n_nodes = 0;
  return view;
}

/* Sorts the stretches of casing into one path for each line. */
static void
gather_casings (UcStore *store)
{
  const GArray *stretches = store->lists[UC_LIST_CASINGS];
  UcLineShape *lines = store->geometry.lines;
  guint n_lines = store->geometry.network->n_lines, total = 0;

  for (guint l = 0; l < n_lines; l++)
    lines[l].casing = (UcPath){ 0 };
  for (guint i = 0; i < stretches->len; i++) {
    const UcBridge *stretch = &g_array_index (stretches, UcBridge, i);
    lines[stretch->line].casing.n_nodes += stretch->path.n_nodes;
    total += stretch->path.n_nodes;
  }
  UcPathNode *next = uc_path_extend (&store->casings, total);
  for (guint l = 0; l < n_lines; l++) {
    lines[l].casing.nodes = next;
    next += lines[l].casing.n_nodes;
    lines[l].casing.n_nodes = 0;
  }
  for (guint i = 0; i < stretches->len; i++) {
    const UcBridge *stretch = &g_array_index (stretches, UcBridge, i);
    UcPath *casing = &lines[stretch->line].casing;
    memcpy (casing->nodes + casing->n_nodes, stretch->path.nodes,
            stretch->path.n_nodes * sizeof *next);
    casing->n_nodes += stretch->path.n_nodes;
  }
}

static gpointer
view_list (const UcStore *store, UcList list, guint *length)
{
  *length = store->lists[list]->len;
  return store->lists[list]->data;
}

UcGeometry *
uc_store_finish (UcStore *store)
{
  UcGeometry *geometry = &store->geometry;
  UcBox bounds = UC_BOX_EMPTY;

  for (guint t = 0; t < geometry->network->n_tracks; t++)
    bounds = uc_box_union (bounds, geometry->tracks[t].bounds);
  for (guint s = 0; s < geometry->network->n_stations; s++)
    bounds = uc_box_union (bounds, geometry->stations[s].bounds);
  geometry->bounds = bounds;
  geometry->bridges = view_list (store, UC_LIST_BRIDGES, &geometry->n_bridges);
  geometry->bends = view_list (store, UC_LIST_BENDS, &geometry->n_bends);
  geometry->marks = view_list (store, UC_LIST_MARKS, &geometry->n_marks);
  geometry->ends = view_list (store, UC_LIST_ENDS, &geometry->n_ends);
  geometry->crossings = view_list (store, UC_LIST_CROSSINGS, &geometry->n_crossings);
  geometry->station_crossings =
      view_list (store, UC_LIST_STATION_CROSSINGS, &geometry->n_station_crossings);
  gather_casings (store);
  if (store->n_first_blocks == 0)
    store->n_first_blocks = store->blocks->len;
  return geometry;
}

UcGeometry *
uc_geometry_ref (const UcGeometry *geometry)
{
  return g_atomic_rc_box_acquire ((UcGeometry *) geometry);
}

static void
store_clear (gpointer data)
{
  UcStore *store = data;
  UcGeometry *geometry = &store->geometry;

  uc_network_unref (geometry->network);
  g_free (geometry->lines);
  g_free (geometry->tracks);
  g_free (geometry->ports);
  g_free (geometry->stations);
  g_free (geometry->slots);
  g_free (store->strands);
  g_free (store->bare_strands);
  g_free (store->turns);
  for (UcList list = 0; list < UC_N_LISTS; list++)
    g_array_unref (store->lists[list]);
  uc_path_clear (&store->casings);
  g_ptr_array_unref (store->blocks);
  g_free (store->list_starts);
  g_free (store->ports);
  g_free (store->lanes);
  g_free (store->nudges);
  g_free (store->meets_earlier);
}

void
uc_geometry_unref (UcGeometry *geometry)
{
  g_atomic_rc_box_release_full (geometry, store_clear);
}

UcPath
uc_geometry_strand (const UcGeometry *geometry, guint slot)
{
  return ((const UcStore *) geometry)->strands[slot];
}

UcPath
uc_geometry_turn (const UcGeometry *geometry, guint slot, guint nth)
{
  return ((const UcStore *) geometry)->turns[geometry->network->slots[slot].first_turn + nth];
}
