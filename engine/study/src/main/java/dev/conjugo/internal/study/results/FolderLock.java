package dev.conjugo.internal.study.results;

import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.study.plan.InputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.LoggerFactory;

/** Keeps other processes out of a result folder. The system lifts it when this one ends, however that happens. */
public final class FolderLock implements Closeable {
    /** The folder, within a result folder, for what only Conjugo reads. */
    static final String STATE_FOLDER = InputFiles.STATE_FOLDER;

    private final FileChannel channel;

    public FolderLock(Path folder) throws IOException {
        channel = FileChannel.open(
                Files.createDirectories(folder.resolve(STATE_FOLDER)).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        if (!acquire()) {
            channel.close();
            throw Place.argument(folder.toString())
                    .error("another Conjugo is writing to this folder. Wait for it, or choose another with --out");
        }
    }

    private boolean acquire() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException ours) {
            return false;
        } catch (IOException unsupported) {
            // As on some network file systems. A study matters more than its lock.
            LoggerFactory.getLogger(FolderLock.class)
                    .warn("The result folder cannot be locked: {}", unsupported.getMessage());
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
