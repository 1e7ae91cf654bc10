package org.toile.app.cli;

import java.util.List;
import java.util.stream.IntStream;

/** Part {@code index}, from 1, of a batch that is dealt out to {@code count} jobs. */
record Shard(int index, int count) {
    static Shard parse(String text) {
        if (text.matches("\\d{1,9}/\\d{1,9}")) {
            int slash = text.indexOf('/');
            Shard shard =
                    new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new BadInput("--shard is '" + text + "', but must be I/N with I from 1 to N, such as 2/8");
    }

    <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(all::get)
                .toList();
    }

    /** Each job has its own, since they may share the output folder. */
    String summaryName() {
        return count == 1 ? "summary.tsv" : "summary-" + index + "-of-" + count + ".tsv";
    }
}
