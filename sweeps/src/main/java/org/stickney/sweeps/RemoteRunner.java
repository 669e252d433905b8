package org.stickney.sweeps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.stickney.api.job.ProviderException;

/**
 * Solves chains on a cluster, which sees only bytes.
 *
 * @param cluster takes packed chains as it has room, and hands on the packed outcomes of each; it throws a
 *     {@link CompletionException} if it gives up
 */
record RemoteRunner(BiConsumer<Iterator<byte[]>, Consumer<byte[]>> cluster) implements Runner {

    @Override
    public void run(Iterator<Chain> chains, Consumer<Outcome> sink) {
        Iterator<byte[]> packed = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return chains.hasNext();
            }

            @Override
            public byte[] next() {
                return Wire.pack(chains.next());
            }
        };
        try {
            cluster.accept(
                    packed,
                    answer -> List.of(Wire.unpack(answer, Outcome[].class)).forEach(sink));
        } catch (CompletionException e) {
            throw new ProviderException(e.getMessage() + "; the same command goes on from here");
        }
    }

    /** The other end: from a packed chain to its packed outcomes. */
    static UnaryOperator<byte[]> serve(ChainSolver solver) {
        return chain -> {
            List<Outcome> outcomes = new ArrayList<>();
            try {
                solver.solve(Wire.unpack(chain, Chain.class), outcomes::add);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the chain was stopped");
            }
            return Wire.pack(outcomes.toArray(Outcome[]::new));
        };
    }
}
