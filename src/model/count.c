#include "model/count.h"

/* A turn, by the places of its slots around the station. */
typedef struct {
  guint low, high;
  guint slots[2];
} Chord;

guint
uc_count_track (const UcLayout *layout, const UcNetwork *network, guint track, GArray *found)
{
  guint first = network->ports[2 * track].first_slot, n = network->ports[2 * track].n_slots;
  const guint *near = layout->rank + first, *far = near + n;
  guint count = 0;

  /* The two ports look at each other, so an order that agrees in rank is a swap. */
  for (guint i = 0; i < n; i++) {
    for (guint j = i + 1; j < n; j++) {
      gboolean left = near[i] < near[j], crosses = left == (far[i] < far[j]);
      count += crosses;
      if (found && crosses) {
        UcCrossing crossing = { track, { first + (left ? i : j), first + (left ? j : i) } };
        g_array_append_val (found, crossing);
      }
    }
  }
  return count;
}

static guint
place_around (const UcLayout *layout, const UcNetwork *network, guint slot)
{
  return network->ports[network->slots[slot].port].clock * network->n_lines + layout->rank[slot];
}

static void
list_chords (const UcLayout *layout, const UcNetwork *network, guint station, GArray *chords)
{
  g_array_set_size (chords, 0);
  for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
    const UcPort *port = &network->ports[uc_network_port_at (network, station, clock)];
    for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++) {
      for (guint i = 0; i < network->slots[s].n_turns; i++) {
        guint to = uc_network_turn (network, s, i);
        Chord chord = { place_around (layout, network, s),
                        place_around (layout, network, to),
                        { s, to } };
        if (chord.low < chord.high)
          g_array_append_val (chords, chord);
      }
    }
  }
}

static guint
count_chords (const UcNetwork *network, guint station, const GArray *chords, GArray *found)
{
  guint count = 0;

  for (guint i = 0; i < chords->len; i++) {
    const Chord *a = &g_array_index (chords, Chord, i);
    for (guint j = i + 1; j < chords->len; j++) {
      const Chord *b = &g_array_index (chords, Chord, j);
      if ((a->low < b->low && b->low < a->high) == (a->low < b->high && b->high < a->high) ||
          network->slots[a->slots[0]].line == network->slots[b->slots[0]].line)
        continue;
      count++;
      if (found) {
        UcStationCrossing crossing = {
          station, { { a->slots[0], a->slots[1] }, { b->slots[0], b->slots[1] } }
        };
        g_array_append_val (found, crossing);
      }
    }
  }
  return count;
}

guint
uc_count_station (const UcLayout *layout, const UcNetwork *network, guint station, GArray *found)
{
  g_autoptr (GArray) chords = g_array_new (FALSE, FALSE, sizeof (Chord));
  list_chords (layout, network, station, chords);
  return count_chords (network, station, chords, found);
}

UcCount
uc_count (const UcLayout *layout, const UcNetwork *network)
{
  g_autoptr (GArray) chords = g_array_new (FALSE, FALSE, sizeof (Chord));
  UcCount count = { 0, 0 };

  for (guint t = 0; t < network->n_tracks; t++)
    count.crossings += uc_count_track (layout, network, t, NULL);
  for (guint s = 0; s < network->n_stations; s++) {
    list_chords (layout, network, s, chords);
    count.station_crossings += count_chords (network, s, chords, NULL);
  }
  return count;
}

/* Writes the port's slots from left to right, unless its ranks are no permutation. */
static gboolean
read_order (const UcLayout *layout, const UcPort *port, guint *order)
{
  memset (order, 0xff, port->n_slots * sizeof *order);
  for (guint s = port->first_slot; s < port->first_slot + port->n_slots; s++) {
    if (layout->rank[s] >= port->n_slots || order[layout->rank[s]] != UC_NONE)
      return FALSE;
    order[layout->rank[s]] = s;
  }
  return TRUE;
}

static gboolean
order_obeys (const UcNetwork *network, UcVariant variant, const guint *order, guint n_slots)
{
  gboolean seen_running = FALSE, on_the_right = FALSE;
  guint last_pin = 0;

  for (guint i = 0; i < n_slots; i++) {
    const UcSlot *slot = &network->slots[order[i]];
    UcSide side = uc_network_forced_side (network, variant, order[i]);

    if (slot->pin < last_pin || (slot->n_turns > 0 && on_the_right) ||
        (side == UC_SIDE_LEFT && (seen_running || on_the_right)))
      return FALSE;
    if (slot->pin != UC_NONE)
      last_pin = slot->pin;
    seen_running |= slot->n_turns > 0;
    on_the_right |= side == UC_SIDE_RIGHT ||
                    (seen_running && uc_network_ends_outside (network, variant, order[i]));
  }
  return TRUE;
}

gboolean
uc_layout_obeys (const UcLayout *layout, const UcNetwork *network, UcVariant variant)
{
  g_autofree guint *order = g_new0 (guint, network->n_lines + 1);

  if (layout->n_slots != network->n_slots)
    return FALSE;
  for (guint p = 0; p < network->n_ports; p++) {
    const UcPort *port = &network->ports[p];
    if (!read_order (layout, port, order) || !order_obeys (network, variant, order, port->n_slots))
      return FALSE;
  }
  return TRUE;
}
