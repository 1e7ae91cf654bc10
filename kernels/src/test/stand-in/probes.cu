// Kernels for tests only. The faulty ones show that the stand-in's checks can fail.

KERNEL probeSum(Array<double> values, Reduction reduction, Array<double> total) {
    double value = threadNumber() < values.size ? values[threadNumber()] : 0;
    if (reduction.sum(value)) {
        total[0] = value;
    }
}

KERNEL probeAppend(Array<int> values, AppendList<int> list) {
    if (threadNumber() < values.size) {
        list.add(values[threadNumber()]);
    }
}

KERNEL faultyOverrun(Array<int> values) {
    values[threadNumber() + 1] = 0;
}

KERNEL faultyBarrier(Array<int> values) {
    if (threadIdx.x > 0) {
        __syncthreads();
    }
    values[threadNumber()] = 0;
}

KERNEL faultyOrder(Array<int> values) {
    values[0] = threadNumber();
}
