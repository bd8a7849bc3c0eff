package dev.conjugo.internal.cli;

import static java.util.Objects.requireNonNull;

import ch.qos.logback.classic.spi.LogbackServiceProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Starts Logback at the first warning, since that takes a third of a short command's time and most log nothing. It is for
 * the shipped configuration only, under which nothing below a warning is shown.
 */
public final class LateLogback implements SLF4JServiceProvider {
    private static final class Started {
        static final ILoggerFactory LOGGERS = start();

        private static ILoggerFactory start() {
            LogbackServiceProvider logback = new LogbackServiceProvider();
            logback.initialize();
            return logback.getLoggerFactory();
        }
    }

    private static final class Waiting extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        Waiting(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return false;
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return Waiting.class.getName();
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                @Nullable Object @Nullable [] arguments,
                @Nullable Throwable cause) {
            String message = MessageFormatter.basicArrayFormat(pattern, arguments);
            Started.LOGGERS.getLogger(name).atLevel(level).setCause(cause).log(message);
        }
    }

    /** SLF4J makes it by name. */
    public LateLogback() {}

    static boolean isConfiguredAsShipped(@Nullable String file) {
        try (InputStream shipped = requireNonNull(LateLogback.class.getResourceAsStream("/logback.xml"))) {
            return file == null || Arrays.equals(shipped.readAllBytes(), Files.readAllBytes(Path.of(file)));
        } catch (IOException | InvalidPathException notAFile) {
            return false;
        }
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return Waiting::new;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }

    @Override
    public void initialize() {}
}
