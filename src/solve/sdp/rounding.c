/* The rounding of Agarwal, Charikar, Makarychev and Makarychev for Min UnCut. Among the variables
 * that are still open:
 *
 * 1. Find a set S of literals that is Δ = Θ(1 / √log n) away from its negation, as Arora, Rao and
 *    Vazirani do: take those far along a random direction, and delete pairs that are too close.
 * 2. Grow S by a radius under Δ / 2, so that it stays apart from its negation. Take the radius that
 *    cuts the least weight for the volume, weight times distance, that it removes.
 * 3. Make those literals true, or all false if that suits the earlier rounds better, and repeat.
 *
 * Their analysis fixes the constants only up to a factor, and repeats step 1 until S holds a fixed
 * share of the volume. Here any S is taken, and the caller keeps the best of many roundings. */
#include "solve/sdp/rounding.h"

#include "model/indices.h"
#include "solve/sort.h"

#include <math.h>

#define MARGIN 0.5     /* Of a projection, whose standard deviation is 1. */
#define SEPARATION 0.5 /* Δ √log n */
#define KEY_SCALE 1e9

typedef enum {
  OPEN,
  IN_BALL,
  DECIDED,
} State;

typedef struct {
  const UcRelaxation *relaxation;
  const UcGraph *graph;
  GRand *rand;
  double separation;
  guint8 *values, *states;
  GArray *core;  /* The literals of S. */
  UcKeyed *ball; /* Literals, by their distance from S. */
} Rounder;

static double
gaussian (GRand *rand)
{
  double radius = sqrt (-2 * log (1 - g_rand_double (rand)));
  return radius * cos (2 * G_PI * g_rand_double (rand));
}

/* Adds a literal to S, or else deletes one whose negation is too close to it. */
static void
add_or_match (const Rounder *self, UcLiteral literal)
{
  for (guint i = 0; i < self->core->len; i++) {
    UcLiteral other = uc_indices_get (self->core, i);
    if (uc_relaxation_distance (self->relaxation, literal, uc_not (other)) < self->separation) {
      g_array_remove_index_fast (self->core, i);
      return;
    }
  }
  uc_indices_add (self->core, literal);
}

static void
find_core (const Rounder *self)
{
  const UcRelaxation *relaxation = self->relaxation;
  g_autofree double *direction = g_new0 (double, relaxation->rank);
  UcLiteral last = UC_NONE;

  for (guint d = 0; d < relaxation->rank; d++)
    direction[d] = gaussian (self->rand);
  g_array_set_size (self->core, 0);
  for (guint v = 0; v < relaxation->n; v++) {
    if (self->states[v] != OPEN)
      continue;
    double along = uc_dot (relaxation->vectors + v * relaxation->rank, direction, relaxation->rank);
    last = 2 * v + (along < 0);
    if (fabs (along) >= MARGIN)
      add_or_match (self, last);
  }
  if (self->core->len == 0)
    uc_indices_add (self->core, last);
}

/* Lists the open literals within Δ / 2 of S, the nearest first, and returns their number. */
static guint
list_ball (const Rounder *self)
{
  guint size = 0;

  for (guint v = 0; v < self->relaxation->n; v++) {
    double nearest = self->separation / 2;
    UcLiteral literal = UC_NONE;
    for (guint i = 0; self->states[v] == OPEN && i < self->core->len; i++) {
      double distance =
          uc_relaxation_distance (self->relaxation, 2 * v, uc_indices_get (self->core, i));
      if (MIN (distance, 1 - distance) < nearest) {
        nearest = MIN (distance, 1 - distance);
        literal = 2 * v + (distance > 0.5);
      }
    }
    if (literal != UC_NONE)
      self->ball[size++] = (UcKeyed){ MAX (nearest, 0) * KEY_SCALE, literal };
  }
  uc_sort_keyed (self->ball, size);
  return size;
}

/* Makes a literal true, and updates the weight that the ball cuts and the volume that it holds. */
static void
grow (const Rounder *self, UcLiteral literal, double *cut, double *volume)
{
  guint v = uc_variable (literal);

  self->states[v] = IN_BALL;
  self->values[v] = !(literal & 1);
  for (guint i = self->graph->first[v]; i < self->graph->first[v + 1]; i++) {
    const UcArc *arc = &self->graph->arcs[i];
    State state = self->states[uc_variable (arc->to)];
    if (state == OPEN) {
      *cut += arc->weight;
      *volume += arc->weight * uc_relaxation_distance (self->relaxation, 2 * v, arc->to);
    } else if (state == IN_BALL && uc_holds (self->values, arc->to) == self->values[v]) {
      *cut -= arc->weight;
    }
  }
}

/* Returns how many literals of the ball lie within the best radius. */
static guint
choose_radius (const Rounder *self, guint size)
{
  double cut = 0, volume = 1.0 / self->relaxation->n, best = INFINITY;
  guint n_taken = size;

  for (guint i = 0; i < size; i++) {
    grow (self, self->ball[i].index, &cut, &volume);
    if (i + 1 >= self->core->len && cut / volume <= best) {
      best = cut / volume;
      n_taken = i + 1;
    }
  }
  for (guint i = n_taken; i < size; i++)
    self->states[uc_variable (self->ball[i].index)] = OPEN;
  return n_taken;
}

static void
decide (const Rounder *self, guint size)
{
  gint64 gain = 0;

  for (guint b = 0; b < size; b++) {
    guint v = uc_variable (self->ball[b].index);
    for (guint i = self->graph->first[v]; i < self->graph->first[v + 1]; i++) {
      const UcArc *arc = &self->graph->arcs[i];
      if (self->states[uc_variable (arc->to)] == DECIDED)
        gain +=
            (uc_holds (self->values, arc->to) == self->values[v] ? -1 : 1) * (gint64) arc->weight;
    }
  }
  for (guint b = 0; b < size; b++) {
    self->states[uc_variable (self->ball[b].index)] = DECIDED;
    self->values[uc_variable (self->ball[b].index)] ^= gain > 0;
  }
}

void
uc_relaxation_round (const UcRelaxation *relaxation, const UcGraph *graph, GRand *rand,
                     guint8 *values)
{
  guint n = relaxation->n;
  g_autofree guint8 *states = g_malloc0 (n);
  g_autofree UcKeyed *ball = g_new0 (UcKeyed, n);
  g_autoptr (GArray) core = uc_indices_new ();
  const Rounder self = { relaxation, graph,  rand, SEPARATION / sqrt (log (2 * n)),
                         values,     states, core, ball };

  for (guint n_decided = 0; n_decided < n;) {
    find_core (&self);
    guint size = choose_radius (&self, list_ball (&self));
    decide (&self, size);
    n_decided += size;
  }
  /* Negating everything costs nothing, and the constant must be true. */
  for (guint v = n; v-- > 0;)
    values[v] ^= !values[0];
}
