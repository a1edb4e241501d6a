// The shipped kernel source, compiled for the host. It is built with a call before every load and store, which
// driver.cpp checks against the device's allocations.
typedef unsigned long long u64;
#define KERNEL static
#define FUNCTION static inline
#define GLOBAL
#define THREAD current_thread
#define MUL_HIGH(a, b) ((u64) (((unsigned __int128) (a) * (b)) >> 64))

static int current_thread;

#include "walks.cl"

__attribute__((no_sanitize("kernel-address"))) static void enter(int thread) { current_thread = thread; }

extern "C" void run_thread(int thread, const u64 *a) {
    enter(thread);
    draw_walks((int *) a[0], (int *) a[1], (int *) a[2], (int *) a[3], (int *) a[4], (int *) a[5], (u64 *) a[6],
               (u64 *) a[7], (u64 *) a[8], (int *) a[9], (int *) a[10], a[11], a[12], a[13], a[14], a[15], a[16], a[17],
               a[18], a[19], a[20], a[21], a[22]);
}
