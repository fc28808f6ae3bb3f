#include "solve/pairs/turns.h"

#include "solve/subpaths.h"

/* A pair of lines that meets at more ports than this is not tabulated, and its least taken as 0. */
#define MOST_TABULATED 6

/* A station crossing that happens if `a` is on this side of `b` at one port, or on the same side
 * at two. */
typedef struct {
  guint first, second; /* Indices of meetings; `second` is UC_NONE for one port. */
  gboolean left;
} Risk;

/* Two lines at the ports of a station that their common turns connect. */
typedef struct {
  const UcRuns *runs;
  GArray *meetings; /* UcPair */
  GArray *risks;
  guint cost[1 << MOST_TABULATED]; /* By the meetings where `a` is left; UC_NONE against a pin. */
  guint least;
} Tangle;

typedef void (*TangleVisit) (const Tangle *tangle, gpointer data);

static UcPair
meeting (const Tangle *tangle, guint index)
{
  return g_array_index (tangle->meetings, UcPair, index);
}

static guint
find_meeting (Tangle *tangle, UcPair pair)
{
  for (guint i = 0; i < tangle->meetings->len; i++)
    if (meeting (tangle, i).a == pair.a)
      return i;
  return g_array_append_val (tangle->meetings, pair)->len - 1;
}

/* Returns FALSE unless @start is the tangle's first meeting, so that each is seen once. */
static gboolean
explore (Tangle *tangle, UcPair start)
{
  const UcNetwork *network = tangle->runs->network;

  g_array_set_size (tangle->risks, 0);
  g_array_append_val (g_array_set_size (tangle->meetings, 0), start);
  for (guint m = 0; m < tangle->meetings->len; m++) {
    UcPair pair = meeting (tangle, m);
    if (pair.a < start.a)
      return FALSE;
    for (guint i = 0; i < network->slots[pair.a].n_turns; i++) {
      for (guint j = 0; j < network->slots[pair.b].n_turns; j++) {
        UcPair next = { uc_network_turn (network, pair.a, i),
                        uc_network_turn (network, pair.b, j) };
        guint a = uc_heading (network, pair.a, next.a), b = uc_heading (network, pair.b, next.b);
        Risk risk = { m, a == b ? find_meeting (tangle, next) : UC_NONE, a < b };
        if (risk.second > m)
          g_array_append_val (tangle->risks, risk);
      }
    }
  }
  return TRUE;
}

static gboolean
is_tabulated (const Tangle *tangle)
{
  return tangle->meetings->len <= MOST_TABULATED;
}

static guint
cost_of (const Tangle *tangle, guint lefts)
{
  const UcSlot *slots = tangle->runs->network->slots;
  guint cost = 0;

  for (guint m = 0; m < tangle->meetings->len; m++) {
    guint a = slots[meeting (tangle, m).a].pin, b = slots[meeting (tangle, m).b].pin;
    if (a != UC_NONE && b != UC_NONE && (a < b) != (lefts >> m & 1))
      return UC_NONE;
  }
  for (guint r = 0; r < tangle->risks->len; r++) {
    const Risk *risk = &g_array_index (tangle->risks, Risk, r);
    cost += (lefts >> risk->first & 1) ==
            (risk->second == UC_NONE ? (guint) risk->left : lefts >> risk->second & 1);
  }
  return cost;
}

static void
tabulate (Tangle *tangle)
{
  tangle->least = is_tabulated (tangle) ? UC_NONE : 0;
  for (guint lefts = 0; is_tabulated (tangle) && lefts < 1U << tangle->meetings->len; lefts++) {
    tangle->cost[lefts] = cost_of (tangle, lefts);
    tangle->least = MIN (tangle->least, tangle->cost[lefts]);
  }
}

static void
visit_slot (Tangle *tangle, const UcPort *port, guint a, TangleVisit visit, gpointer data)
{
  const UcRuns *runs = tangle->runs;

  for (guint b = port->first_slot; b < port->first_slot + port->n_slots; b++) {
    if (uc_network_is_end (runs->network, b) || (b <= a && uc_runs_is_knotted (runs, b)) ||
        !explore (tangle, (UcPair){ a, b }))
      continue;
    tabulate (tangle);
    visit (tangle, data);
  }
}

static void
for_each_tangle (const UcRuns *runs, guint station, TangleVisit visit, gpointer data)
{
  const UcNetwork *network = runs->network;
  g_autoptr (GArray) meetings = NULL;
  g_autoptr (GArray) risks = NULL;

  for (guint clock = 0; clock < uc_network_degree (network, station); clock++) {
    const UcPort *port = &network->ports[uc_network_port_at (network, station, clock)];
    for (guint a = port->first_slot; a < port->first_slot + port->n_slots; a++) {
      if (uc_runs_is_plain (runs, a) || uc_network_is_end (network, a))
        continue;
      if (!meetings) {
        meetings = g_array_new (FALSE, FALSE, sizeof (UcPair));
        risks = g_array_new (FALSE, FALSE, sizeof (Risk));
      }
      visit_slot (&(Tangle){ runs, meetings, risks }, port, a, visit, data);
    }
  }
}

typedef struct {
  UcPairTable *table;
  gint64 weight;
} Adder;

static UcLiteral
left_at (const Adder *adder, const Tangle *tangle, guint index)
{
  return uc_pair_table_left (adder->table, meeting (tangle, index).a, meeting (tangle, index).b);
}

static void
add_each_risk (const Tangle *tangle, const Adder *adder)
{
  for (guint r = 0; r < tangle->risks->len; r++) {
    const Risk *risk = &g_array_index (tangle->risks, Risk, r);
    UcLiteral first = left_at (adder, tangle, risk->first);
    UcLiteral safe = risk->second == UC_NONE ? (UcLiteral) risk->left
                                             : uc_not (left_at (adder, tangle, risk->second));
    if (adder->weight == 0)
      uc_formula_merge (adder->table->formula, first, safe);
    else
      uc_formula_prefer (adder->table->formula, first, safe, adder->weight);
  }
}

/* Merges the meetings that agree, or differ, in all the best cases. Index n stands for `false`. */
static void
merge_implied (const Tangle *tangle, const Adder *adder)
{
  guint n = tangle->meetings->len;

  for (guint i = 0; i < n; i++) {
    for (guint j = i + 1; j <= n; j++) {
      gboolean seen[2] = { FALSE, FALSE };
      for (guint lefts = 0; lefts < 1U << n; lefts++)
        seen[(lefts >> i ^ lefts >> j) & 1] |= tangle->cost[lefts] == tangle->least;
      if (seen[0] != seen[1])
        uc_pair_table_equate (adder->table, meeting (tangle, i).a, meeting (tangle, i).b,
                              (j == n ? UC_FALSE : left_at (adder, tangle, j)) ^ seen[1]);
    }
  }
}

static void
add_tangle (const Tangle *tangle, gpointer data)
{
  const Adder *adder = data;
  UcFormula *formula = adder->table->formula;
  guint n = tangle->meetings->len;

  if (!is_tabulated (tangle)) {
    add_each_risk (tangle, adder);
    return;
  }
  if (adder->weight == 0)
    merge_implied (tangle, adder);
  for (guint lefts = 0; lefts < 1U << n; lefts++) {
    UcLiteral otherwise[MOST_TABULATED + 1];
    if (tangle->cost[lefts] == tangle->least || tangle->cost[lefts] == UC_NONE)
      continue;
    for (guint m = 0; m < n; m++)
      otherwise[m] = left_at (adder, tangle, m) ^ (lefts >> m & 1);
    otherwise[n] = adder->weight == 0 ? UC_FALSE : uc_formula_add_variable (formula, FALSE);
    uc_formula_require (formula, otherwise, n + 1);
    if (adder->weight != 0)
      uc_formula_prefer (formula, otherwise[n], UC_FALSE,
                         adder->weight * (tangle->cost[lefts] - tangle->least));
  }
}

void
uc_add_station_crossings (UcPairTable *table, guint station, gint64 weight)
{
  for_each_tangle (table->runs, station, add_tangle, &(Adder){ table, weight });
}

typedef struct {
  const UcLayout *layout;
  guint excess;
} Counter;

static gboolean
is_left (const Counter *counter, UcPair pair)
{
  return counter->layout->rank[pair.a] < counter->layout->rank[pair.b];
}

static void
count_tangle (const Tangle *tangle, gpointer data)
{
  Counter *counter = data;

  for (guint r = 0; r < tangle->risks->len; r++) {
    const Risk *risk = &g_array_index (tangle->risks, Risk, r);
    gboolean bad_side =
        risk->second == UC_NONE ? risk->left : is_left (counter, meeting (tangle, risk->second));
    counter->excess += is_left (counter, meeting (tangle, risk->first)) == bad_side;
  }
  counter->excess -= tangle->least;
}

guint
uc_count_excess (const UcRuns *runs, guint station, const UcLayout *layout)
{
  Counter counter = { layout, 0 };
  for_each_tangle (runs, station, count_tangle, &counter);
  return counter.excess;
}
