#include "module.h"

#include <tuple>
#include <utility>

#include "language.h"

#include "toile.cu"

#include "probes.cu"

namespace {

template <auto kernel, typename... Parameters, std::size_t... I>
std::function<void()> bindArguments(void** arguments, std::index_sequence<I...>) {
    std::tuple<Parameters...> values;
    (std::memcpy(static_cast<void*>(&std::get<I>(values)), arguments[I], sizeof(Parameters)), ...);
    return [values] { std::apply(kernel, values); };
}

template <auto kernel, typename... Parameters> Entry describe(const char* name, void (*)(Parameters...)) {
    return {name, {sizeof(Parameters)...}, [](void** arguments) {
                return bindArguments<kernel, Parameters...>(arguments, std::index_sequence_for<Parameters...>());
            }};
}

} // namespace

const unsigned mostThreadsPerBlock = BLOCK;

#define ENTRY(name) {#name, describe<name>(#name, name)},
const std::map<std::string, Entry> entries = {
#include "entries.inc"
};

#define GLOBAL(name) {#name, &name},
const std::map<std::string, double*> globals = {
#include "globals.inc"
};
