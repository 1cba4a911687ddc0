// The fewest steps with + - * by plain enumeration of straight-line programs: programs N
// Prints "milliseconds steps". Each set of values is visited once, and the last step is only compared with N.
// Values past 64 bits are dropped, which can only make it faster.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

using Word = uint64_t;

static Word target, values[16], candidates[512];
static int count;
// Open addressing. Words leave in the reverse order of their coming, so clearing a slot breaks no chain.
static Word table[1 << 12];
static int slots[512];

static void list(Word word) {
  int slot = word * 0x9e3779b97f4a7c15 >> 52;
  for (; table[slot] != 0; slot = (slot + 1) & 4095)
    if (table[slot] == word) return;
  table[slot] = candidates[count] = word;
  slots[count++] = slot;
}

static Word gap(Word a, Word b) { return a > b ? a - b : b - a; }

// Makes candidate `pick` the value of `step`, and tries to reach the target in exactly `left` more steps.
static bool reaches(int step, int pick, int left) {
  const Word value = values[step] = candidates[pick];
  Word result;
  if (left == 1) {
    for (int i = 0; i <= step; i++) {
      if (value + values[i] == target || gap(value, values[i]) == target) return true;
      if (!__builtin_mul_overflow(value, values[i], &result) && result == target) return true;
    }
    return false;
  }
  const int before = count;
  for (int i = 0; i <= step; i++) {
    if (!__builtin_add_overflow(value, values[i], &result)) list(result);
    if (!__builtin_mul_overflow(value, values[i], &result)) list(result);
    if (i < step) list(gap(value, values[i]));
  }
  bool found = false;
  for (int next = pick + 1; next < count && !found; next++) found = reaches(step + 1, next, left - 1);
  while (count > before) table[slots[--count]] = 0;
  return found;
}

int main(int, char **arguments) {
  target = strtoull(arguments[1], nullptr, 10);
  const auto start = std::chrono::steady_clock::now();
  list(1);
  int steps = 1;
  while (!reaches(0, 0, steps)) steps++;
  printf("%.3f %d\n", std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count(), steps);
}
