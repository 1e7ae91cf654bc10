// A stand-in for NVIDIA's libcuda, for tests: the entry points that Toile calls, over kernels compiled for the host.
//
// JCuda has no other way to pass a string in and get a number back, so tests steer it through cuDeviceGetByPCIBusId:
// "name" reads one of the dials below and "name=value" sets it. TOILE_STAND_IN may hold such settings too.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <sstream>

#include "grid.h"
#include "memory.h"
#include "module.h"

#define API extern "C" __attribute__((visibility("default"))) int
#define ENTER(needsContext)                                                                                            \
    std::lock_guard<std::mutex> held(lock);                                                                            \
    if (int refusal = enter(needsContext)) {                                                                           \
        return refusal;                                                                                                \
    }

namespace {

enum Result {
    SUCCESS = 0,
    INVALID_VALUE = 1,
    OUT_OF_MEMORY = 2,
    NO_DEVICE = 100,
    INVALID_CONTEXT = 201,
    INVALID_PTX = 218,
    UNSUPPORTED_PTX_VERSION = 222,
    NOT_FOUND = 500,
    ILLEGAL_ADDRESS = 700,
    LAUNCH_FAILED = 719
};

// What to pretend: the newest PTX understood is in tenths, and `skew` spoils the constants by that many per cent.
int devices = 1, version = 99000, ptx = 990, capability = 75, kilobytes = 1 << 22, skew;
// The device is lost at the call that takes this down to 0.
int fuse;
// What has happened.
int contexts, modules, launches, uploads, uploadedBytes, downloads, downloadedBytes, calls, waits, allocations;

const std::map<std::string, int*> dials = {{"devices", &devices},
                                           {"version", &version},
                                           {"ptx", &ptx},
                                           {"capability", &capability},
                                           {"kilobytes", &kilobytes},
                                           {"skew", &skew},
                                           {"fuse", &fuse},
                                           {"contexts", &contexts},
                                           {"modules", &modules},
                                           {"launches", &launches},
                                           {"uploads", &uploads},
                                           {"uploadedBytes", &uploadedBytes},
                                           {"downloads", &downloads},
                                           {"downloadedBytes", &downloadedBytes},
                                           {"calls", &calls},
                                           {"waits", &waits},
                                           {"allocations", &allocations}};

std::mutex lock;
thread_local void* current;
// As on a GPU, a kernel's fault is reported by later calls, and by all of them until the process ends.
int sticky;

int control(const std::string& command, int* value) {
    std::size_t equals = command.find('=');
    std::string name = command.substr(0, equals);
    *value = equals == std::string::npos ? 0 : std::atoi(command.c_str() + equals + 1);
    if (name == "shuffle") {
        grid::shuffle(*value);
    } else if (name == "restart") {
        // As if in a new process. A sound one keeps its leaks, for tests to find.
        if (sticky) {
            memory::releaseAll();
            modules = contexts = 0;
        }
        sticky = SUCCESS;
    } else if (name == "usedBytes") {
        *value = int(memory::used());
    } else if (!dials.count(name)) {
        return INVALID_VALUE;
    } else if (equals == std::string::npos) {
        *value = *dials.at(name);
    } else {
        *dials.at(name) = *value;
    }
    return SUCCESS;
}

int enter(bool needsContext) {
    if (!needsContext) {
        return SUCCESS;
    }
    calls++;
    if (fuse > 0 && --fuse == 0) {
        sticky = LAUNCH_FAILED;
    }
    return contexts > 0 && current ? sticky : INVALID_CONTEXT;
}

double* constantAt(std::uint64_t address) {
    for (auto& [name, place] : globals) {
        if (reinterpret_cast<std::uint64_t>(place) == address) {
            return place;
        }
    }
    return nullptr;
}

void* host(std::uint64_t address) {
    return reinterpret_cast<void*>(address);
}

} // namespace

API cuDeviceGetByPCIBusId(int* value, const char* command) {
    ENTER(false)
    return control(command, value);
}

API cuInit(unsigned) {
    ENTER(false)
    const char* given = std::getenv("TOILE_STAND_IN");
    static std::istringstream settings(given ? given : "");
    int value;
    for (std::string setting; settings >> setting;) {
        if (control(setting, &value) != SUCCESS) {
            return INVALID_VALUE;
        }
    }
    return devices > 0 ? SUCCESS : NO_DEVICE;
}

API cuDriverGetVersion(int* value) {
    *value = version;
    return SUCCESS;
}

API cuDeviceGet(int* device, int ordinal) {
    *device = ordinal;
    return ordinal < devices ? SUCCESS : INVALID_VALUE;
}

API cuDeviceGetName(char* name, int length, int) {
    std::snprintf(name, length, "stand-in for a GPU, running on the CPU");
    return SUCCESS;
}

API cuDeviceGetAttribute(int* value, int attribute, int) {
    constexpr int MAJOR = 75, MINOR = 76;
    *value = attribute == MAJOR ? capability / 10 : capability % 10;
    return attribute == MAJOR || attribute == MINOR ? SUCCESS : INVALID_VALUE;
}

API cuDeviceTotalMem_v2(std::size_t* bytes, int) {
    *bytes = std::size_t(kilobytes) * 1024;
    return SUCCESS;
}

API cuDevicePrimaryCtxRetain(void** context, int) {
    ENTER(false)
    if (sticky) {
        return sticky;
    }
    contexts++;
    *context = &contexts;
    return SUCCESS;
}

API cuDevicePrimaryCtxRelease_v2(int) {
    ENTER(false)
    if (contexts == 0) {
        return INVALID_CONTEXT;
    }
    contexts--;
    return SUCCESS;
}

API cuCtxSetCurrent(void* context) {
    current = context;
    return SUCCESS;
}

API cuCtxSynchronize() {
    ENTER(true)
    waits++;
    return SUCCESS;
}

API cuModuleLoadData(const void** module, const char* text) {
    ENTER(true)
    const char* line = std::strstr(text, "\n.version ");
    int major, minor;
    if (!line || std::sscanf(line, " .version %d.%d", &major, &minor) != 2) {
        return INVALID_PTX;
    }
    if (10 * major + minor > ptx) {
        return UNSUPPORTED_PTX_VERSION;
    }
    if (modules++ == 0) {
        for (auto& [name, place] : globals) {
            std::memset(place, 0xFF, sizeof *place);
        }
    }
    *module = &entries;
    return SUCCESS;
}

API cuModuleUnload(void*) {
    ENTER(true)
    modules--;
    return SUCCESS;
}

API cuModuleGetFunction(const Entry** function, void*, const char* name) {
    ENTER(true)
    if (!entries.count(name)) {
        return NOT_FOUND;
    }
    *function = &entries.at(name);
    return SUCCESS;
}

API cuModuleGetGlobal_v2(double** address, std::size_t* bytes, void*, const char* name) {
    ENTER(true)
    if (!globals.count(name)) {
        return NOT_FOUND;
    }
    *address = globals.at(name);
    *bytes = sizeof(double);
    return SUCCESS;
}

API cuMemAlloc_v2(std::uint64_t* address, std::size_t bytes) {
    ENTER(true)
    if (bytes == 0) {
        return INVALID_VALUE;
    }
    allocations++;
    *address = memory::used() + bytes > std::size_t(kilobytes) * 1024 ? 0 : memory::allocate(bytes);
    return *address ? SUCCESS : OUT_OF_MEMORY;
}

API cuMemFree_v2(std::uint64_t address) {
    ENTER(true)
    return memory::release(address) ? SUCCESS : INVALID_VALUE;
}

API cuMemcpyHtoD_v2(std::uint64_t to, const void* from, std::size_t bytes) {
    ENTER(true)
    if (memory::holds(to, bytes)) {
        std::memcpy(host(to), from, bytes);
    } else if (double* constant = constantAt(to); constant && bytes == sizeof *constant) {
        *constant = *static_cast<const double*>(from) * (1 + skew / 100.0);
    } else {
        return INVALID_VALUE;
    }
    uploads++;
    uploadedBytes += unsigned(bytes);
    return SUCCESS;
}

API cuMemcpyDtoH_v2(void* to, std::uint64_t from, std::size_t bytes) {
    ENTER(true)
    if (!memory::holds(from, bytes)) {
        return INVALID_VALUE;
    }
    std::memcpy(to, host(from), bytes);
    downloads++;
    waits++;
    downloadedBytes += unsigned(bytes);
    return SUCCESS;
}

API cuMemcpyDtoD_v2(std::uint64_t to, std::uint64_t from, std::size_t bytes) {
    ENTER(true)
    if (!memory::holds(from, bytes) || !memory::holds(to, bytes)) {
        return INVALID_VALUE;
    }
    std::memcpy(host(to), host(from), bytes);
    return SUCCESS;
}

API cuMemsetD8_v2(std::uint64_t to, unsigned char value, std::size_t bytes) {
    ENTER(true)
    if (!memory::holds(to, bytes)) {
        return INVALID_VALUE;
    }
    std::memset(host(to), value, bytes);
    return SUCCESS;
}

API cuLaunchKernel(const Entry* entry, unsigned blocks, unsigned gridY, unsigned gridZ, unsigned threads,
                   unsigned blockY, unsigned blockZ, unsigned sharedBytes, void* stream, void** arguments, void**) {
    ENTER(true)
    bool plain = gridY == 1 && gridZ == 1 && blockY == 1 && blockZ == 1 && sharedBytes == 0 && !stream;
    if (!plain || blocks == 0 || blocks > 0x7FFFFFFF || threads == 0 || threads > mostThreadsPerBlock) {
        return INVALID_VALUE;
    }
    launches++;
    std::string fault;
    for (std::size_t i = 0; i < entry->parameterBytes.size(); i++) {
        if (!memory::holdsArrays(arguments[i], entry->parameterBytes[i])) {
            fault = "argument " + std::to_string(i) + " reaches outside device memory";
        }
    }
    if (fault.empty()) {
        fault = grid::run(blocks, threads, entry->bind(arguments));
    }
    if (!fault.empty()) {
        std::fprintf(stderr, "stand-in: %s: %s\n", entry->name, fault.c_str());
        sticky = ILLEGAL_ADDRESS;
    }
    return SUCCESS;
}
