package dev.conjugo.internal.plugins.spark.submitted;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/** One Spark task. Task t of T takes the runs t, t + T, t + 2T, …, so that no task gets all those of a hard problem. */
record Batch(Broadcast<IntFunction<byte[]>> runs, int size, int tasks)
        implements Function1<Iterator<Integer>, String[]>, Serializable {
    /** Its partition holds one number, that of the task. */
    @Override
    public String[] apply(Iterator<Integer> partition) {
        return IntStream.iterate(partition.next(), index -> index < size, index -> index + tasks)
                .mapToObj(index -> Protocol.answer(index, runs.value().apply(index)))
                .toArray(String[]::new);
    }
}
