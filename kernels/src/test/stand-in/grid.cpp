#include "grid.h"

#include <algorithm>
#include <cstdarg>
#include <cstdio>
#include <numeric>
#include <random>
#include <vector>

Dimension threadIdx, blockIdx, blockDim, gridDim;

// Saves the registers that x86-64 calls preserve, and changes stacks. swapcontext makes a system call on each switch,
// which is some eighty times slower.
extern "C" void switchStacks(void** save, void* resume);
asm(R"(
    .pushsection .text
    .hidden switchStacks
    .globl switchStacks
switchStacks:
    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
    mov %rsp, (%rdi)
    mov %rsi, %rsp
    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
    ret
    .popsection
)");

namespace grid {
namespace {

constexpr unsigned WARP = 32;
// Not a power of two, or the tops of all stacks would compete for the same cache lines.
constexpr std::size_t STACK_WORDS = 8192 + 40;

struct Warp {
    unsigned arrived;
    unsigned round;
    // Two sets, since a lane may reach the next exchange before the others have read this one.
    std::uint64_t values[2][WARP];
};

alignas(16) void* stacks[MOST_THREADS][STACK_WORDS];
// Where each waiting thread stopped; null before it starts.
void* paused[MOST_THREADS];
void* launcher;
Warp warps[MOST_THREADS / WARP];
// Last in, first out: a warp runs as far ahead of the others as it may, which shows up a missing barrier.
std::vector<unsigned> ready;
std::vector<unsigned> atBarrier;
unsigned finished;
const std::function<void()>* body;
std::string failure;
bool shuffled;
std::minstd_rand dice;

void mix(std::vector<unsigned>& order, std::size_t from) {
    if (shuffled) {
        std::shuffle(order.begin() + from, order.end(), dice);
    }
}

void runThreads();

// Pauses the present thread, or the launcher, and goes on with the next that is ready.
void dispatch(void** save) {
    if (ready.empty()) {
        switchStacks(save, launcher);
        return;
    }
    unsigned next = threadIdx.x = ready.back();
    ready.pop_back();
    if (!paused[next]) {
        void** top = stacks[next] + STACK_WORDS;
        top[-2] = reinterpret_cast<void*>(runThreads);
        paused[next] = top - 8;
    }
    switchStacks(save, paused[next]);
}

// Threads that never wait share one fibre, so a kernel without barriers is a plain loop.
void runThreads() {
    for (;;) {
        (*body)();
        finished++;
        if (ready.empty() || paused[ready.back()]) {
            break;
        }
        threadIdx.x = ready.back();
        ready.pop_back();
    }
    void* abandoned;
    dispatch(&abandoned);
}

void runBlock() {
    finished = 0;
    atBarrier.clear();
    ready.resize(blockDim.x);
    std::iota(ready.rbegin(), ready.rend(), 0);
    mix(ready, 0);
    std::fill_n(paused, blockDim.x, nullptr);
    for (unsigned warp = 0; warp * WARP < blockDim.x; warp++) {
        warps[warp].arrived = 0;
    }
    dispatch(&launcher);
    if (failure.empty() && finished < blockDim.x) {
        failure = "some threads wait at a barrier or a shuffle that others never reach";
    }
}

} // namespace

void shuffle(unsigned seed) {
    shuffled = seed != 0;
    dice.seed(seed);
}

std::string run(unsigned blocks, unsigned threads, const std::function<void()>& kernel) {
    gridDim.x = blocks;
    blockDim.x = threads;
    body = &kernel;
    failure.clear();
    std::vector<unsigned> order(blocks);
    std::iota(order.begin(), order.end(), 0);
    mix(order, 0);
    for (unsigned i = 0; i < blocks && failure.empty(); i++) {
        blockIdx.x = order[i];
        runBlock();
    }
    return failure;
}

void fault(const char* format, ...) {
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    std::vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    failure = text;
    void* abandoned;
    switchStacks(&abandoned, launcher);
    __builtin_unreachable();
}

void barrier() {
    if (atBarrier.size() + 1 < blockDim.x) {
        atBarrier.push_back(threadIdx.x);
        dispatch(&paused[threadIdx.x]);
    } else {
        ready.swap(atBarrier);
        mix(ready, 0);
    }
}

std::uint64_t exchange(std::uint64_t value, unsigned lane) {
    unsigned self = threadIdx.x;
    Warp& warp = warps[self / WARP];
    std::uint64_t* values = warp.values[warp.round % 2];
    values[self % WARP] = value;
    if (++warp.arrived < WARP) {
        dispatch(&paused[self]);
    } else {
        warp.arrived = 0;
        warp.round++;
        for (unsigned other = 1; other < WARP; other++) {
            ready.push_back(self ^ other);
        }
    }
    return values[lane];
}

void mayGiveWay() {
    if (shuffled && !ready.empty() && dice() % 2) {
        std::size_t place = dice() % ready.size();
        ready.push_back(ready[place]);
        ready[place] = threadIdx.x;
        dispatch(&paused[threadIdx.x]);
    }
}

} // namespace grid
