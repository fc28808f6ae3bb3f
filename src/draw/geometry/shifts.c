/* Shifts bundles sideways, so that lines run straight on where others join or leave them.
 *
 * If every bundle lay centred on its track, all its lines would jog whenever it gained or lost one.
 * Each wish to avoid that *ties* the shifts of two ports together. Ties are granted from the most
 * important down, as in Kruskal's algorithm, unless they close a cycle or carry a bundle too far.
 */
#include "draw/geometry/plan.h"

/* Cosines of the angle between two directions. */
#define STRAIGHT_ON 0.86
#define ROUGHLY_ON 0.7
#define ALONGSIDE 0.9

#define N_PRIORITIES 64

/* The wish that shift[1] = sign * shift[0] + difference. */
typedef struct {
  guint ports[2];
  int sign;
  double difference;
  guint next; /* Of the same priority. */
} Tie;

/* A port in a union-find forest: its shift is sign * its parent's + difference. */
typedef struct {
  guint parent, size;
  int sign;
  double difference;
  /* Of a root, in terms of its own shift: the values at which the tree's ports are unshifted, the
   * value at which its widest is, and that one's outermost lane. */
  double low, high, rest, half;
} Node;

typedef struct {
  UcPlan *plan;
  Node *nodes;
  GArray *ties;
  guint first_tie[N_PRIORITIES];
} Forest;

static Node
find_root (const Node *nodes, guint port)
{
  Node way = { .parent = port, .sign = 1 };

  while (nodes[way.parent].parent != way.parent) {
    const Node *node = &nodes[way.parent];
    way.difference += way.sign * node->difference;
    way.sign *= node->sign;
    way.parent = node->parent;
  }
  return way;
}

static void
grant (Forest *forest, const Tie *tie)
{
  Node a = find_root (forest->nodes, tie->ports[0]), b = find_root (forest->nodes, tie->ports[1]);
  Node *root = &forest->nodes[a.parent], *child = &forest->nodes[b.parent];
  int sign = a.sign * b.sign * tie->sign;
  double difference = b.sign * (tie->sign * a.difference + tie->difference - b.difference);

  if (root == child)
    return;
  if (child->size > root->size) {
    root = child;
    child = &forest->nodes[a.parent];
    difference *= -sign;
  }
  double one = sign * (child->low - difference), other = sign * (child->high - difference);
  double low = MIN (root->low, MIN (one, other)), high = MAX (root->high, MAX (one, other));
  double half = MAX (root->half, child->half), rest = root->rest;
  if (child->half >= root->half)
    rest = sign * (child->rest - difference);
  if (child->half == root->half)
    rest = (rest * child->size + root->rest * root->size) / (child->size + root->size);
  if (MAX (high - rest, rest - low) > half + 1.6 * forest->plan->metrics.pitch)
    return;

  *child = (Node){ root->parent, child->size, sign, difference };
  *root = (Node){ root->parent, root->size + child->size, 1, 0, low, high, rest, half };
}

static void
wish (Forest *forest, Tie tie, guint priority)
{
  guint *first = &forest->first_tie[MIN (priority, N_PRIORITIES - 1)];

  tie.next = *first;
  *first = forest->ties->len;
  g_array_append_val (forest->ties, tie);
}

/* Whether it would show if a track's ends were shifted differently. */
static gboolean
is_rigid (const UcPlan *plan, guint track)
{
  const UcPortPlan *from = &plan->ports[2 * track], *to = from + 1;

  return (!plan->metrics.geographic &&
          (uc_is_octilinear (from->direction) || uc_is_octilinear (to->direction))) ||
         plan->lengths[track] < 4 * (from->half + plan->metrics.pitch);
}

/* When most of a track's lines move over by the same distance to let others cross, they should run
 * straight instead, and the bundle's middle move. Finds them by Boyer and Moore's majority vote. */
static double
find_skew (const UcPlan *plan, guint track)
{
  const UcPort *port = &plan->network->ports[2 * track];
  const double *near = plan->lanes + port->first_slot, *far = near + port->n_slots;
  double move = 0, tolerance = plan->metrics.pitch / 4;
  guint lead = 0, votes = 0;

  for (guint i = 0; i < port->n_slots; i++) {
    if (lead == 0)
      move = near[i] + far[i];
    lead += fabs (near[i] + far[i] - move) < tolerance ? 1 : -1;
  }
  for (guint i = 0; i < port->n_slots; i++)
    votes += fabs (near[i] + far[i] - move) < tolerance;
  return 2 * votes > port->n_slots && fabs (move) < 2.5 * plan->metrics.pitch ? -move / 2 : 0;
}

static void
wish_straight (Forest *forest, const UcRibbon *ribbon)
{
  const UcPortPlan *ports = forest->plan->ports;
  double cosine =
      -uc_point_dot (ports[ribbon->ports[0]].direction, ports[ribbon->ports[1]].direction);
  Tie tie = { { ribbon->ports[0], ribbon->ports[1] }, -1, -ribbon->jog };

  /* A real bend takes up any jog by itself. */
  if (cosine > (forest->plan->metrics.geographic ? ROUGHLY_ON : STRAIGHT_ON))
    wish (forest, tie, 2 + 2 * ribbon->n_turns + (cosine > 0.9999 ? 3 : 0));
}

/* Bundles that leave in nearly one direction would cover each other for a long way. */
static void
wish_apart (Forest *forest, guint left, guint right)
{
  const UcPortPlan *a = &forest->plan->ports[left], *b = &forest->plan->ports[right];
  double sine = uc_point_cross (a->direction, b->direction);

  if (uc_point_dot (a->direction, b->direction) > ALONGSIDE && sine > -1e-9)
    wish (forest, (Tie){ { left, right }, 1, a->half + b->half + forest->plan->metrics.pitch }, 0);
}

static void
gather_wishes (Forest *forest, guint station)
{
  const UcPlan *plan = forest->plan;
  guint degree = uc_network_degree (plan->network, station);

  for (guint r = plan->first_ribbon[station]; r < plan->first_ribbon[station + 1]; r++)
    wish_straight (forest, uc_plan_ribbon (plan, r));
  for (guint clock = 0; clock < degree && degree > 1; clock++)
    wish_apart (forest, uc_plan_port_at (plan, station, clock),
                uc_plan_port_at (plan, station, clock + 1));
}

void
uc_plan_shift_bundles (UcPlan *plan)
{
  const UcNetwork *network = plan->network;
  g_autofree Node *nodes = g_new0 (Node, network->n_ports + 1);
  g_autoptr (GArray) ties = g_array_sized_new (FALSE, FALSE, sizeof (Tie), plan->ribbons->len);
  Forest forest = { plan, nodes, ties };

  memset (forest.first_tie, 0xff, sizeof forest.first_tie);
  for (guint p = 0; p < network->n_ports; p++)
    nodes[p] = (Node){ .parent = p, .size = 1, .sign = 1, .half = plan->ports[p].half };
  for (guint t = 0; t < network->n_tracks; t++) {
    double skew = plan->ports[2 * t].skew = plan->ports[2 * t + 1].skew = find_skew (plan, t);
    if (is_rigid (plan, t))
      grant (&forest, &(Tie){ { 2 * t, 2 * t + 1 }, -1, 2 * skew });
  }
  for (guint s = 0; s < network->n_stations; s++)
    gather_wishes (&forest, s);
  for (guint priority = N_PRIORITIES; priority-- > 0;)
    for (guint i = forest.first_tie[priority]; i != UC_NONE; i = g_array_index (ties, Tie, i).next)
      grant (&forest, &g_array_index (ties, Tie, i));

  for (guint p = 0; p < network->n_ports; p++) {
    Node way = find_root (nodes, p);
    plan->ports[p].shift = way.sign * nodes[way.parent].rest + way.difference;
  }
}
