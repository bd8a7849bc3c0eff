package dev.conjugo.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** ALGLIB and libLBFGS, in a process that is compiled here against Debian's libalglib-dev and liblbfgs-dev. */
final class NativePeers implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("conjugo-peers");
    private final Process process;
    private final BufferedReader answers;
    private final BufferedWriter requests;

    NativePeers() throws IOException, InterruptedException {
        try (InputStream source = requireNonNull(NativePeers.class.getResourceAsStream("peers.cpp"))) {
            Files.copy(source, folder.resolve("peers.cpp"));
        }
        ProcessBuilder compiler =
                new ProcessBuilder("g++", "-O3", "-march=native", "peers.cpp", "-o", "peers", "-lalglib", "-llbfgs");
        if (compiler.directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
            throw new IOException("the peers need g++, libalglib-dev and liblbfgs-dev");
        }
        process = new ProcessBuilder(folder.resolve("peers").toString()).start();
        answers = process.inputReader();
        requests = process.outputWriter();
    }

    /** For each variable and iteration, on tridia. */
    double nanoseconds(String peer, int n, int iterations) throws IOException {
        requests.write(peer + " " + n + " " + iterations + "\n");
        requests.flush();
        String[] answer =
                requireNonNull(answers.readLine(), "the peers' process ended").split(" ", -1);
        return Double.parseDouble(answer[0]) / Double.parseDouble(answer[1]) / n;
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        Files.delete(folder.resolve("peers.cpp"));
        Files.delete(folder.resolve("peers"));
        Files.delete(folder);
    }
}
