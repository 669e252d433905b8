package org.stickney.host.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/**
 * Runs commands for another program, one at a time. Each line of input is a JSON array of arguments, and an empty one
 * cancels the command that is running. Each line of output is a JSON object: {@code log} for a line of the command's
 * standard error, and at its end {@code exit} and {@code output}.
 */
@Command(
        name = "serve",
        description = "Run commands for another program, as JSON lines on standard input and output.",
        footerHeading = "%nExamples:%n",
        footer = "  stickney serve < requests.jsonl")
final class ServeCommand implements Callable<Integer> {
    private static final JsonFactory JSON = new JsonFactory();

    private final Context context;
    private volatile @Nullable Thread running;

    ServeCommand(Context context) {
        this.context = context;
    }

    /** At the end of the input it waits for the last command. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            if (!line.isBlank()) {
                take(arguments(line));
            }
        }
        awaitCommand();
        return Exit.DONE;
    }

    private void take(Optional<List<String>> request) throws InterruptedException {
        if (request.filter(List::isEmpty).isPresent()) {
            Optional.ofNullable(running).ifPresent(Thread::interrupt);
            return;
        }
        awaitCommand();
        if (request.isEmpty()) {
            log("stickney: a request is one line with a JSON array of strings, such as [\"solve\", \"mission.yaml\"]");
            answer(Exit.BAD_INPUT, "");
            return;
        }
        Thread thread = new Thread(() -> run(request.get()), "stickney-request");
        running = thread;
        thread.start();
    }

    private void awaitCommand() throws InterruptedException {
        Thread thread = running;
        if (thread != null) {
            thread.join();
        }
    }

    private static Optional<List<String>> arguments(String line) {
        List<String> arguments = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                return Optional.empty();
            }
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                arguments.add(parser.getText());
            }
            return parser.hasToken(JsonToken.END_ARRAY) && parser.nextToken() == null
                    ? Optional.of(arguments)
                    : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    private void run(List<String> arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(output, true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new LogLines(), true, StandardCharsets.UTF_8);
        int status = new Commands(context.plugins(), out, err).run(arguments.toArray(String[]::new));
        answer(status, output.toString(StandardCharsets.UTF_8));
    }

    private void log(String line) {
        send(json -> json.writeStringField("log", line));
    }

    private void answer(int status, String output) {
        send(json -> {
            json.writeNumberField("exit", status);
            json.writeStringField("output", output);
        });
    }

    /** If no one reads any more, the client has died, and its command is not worth finishing. */
    private synchronized void send(Context.JsonFields fields) {
        try (JsonGenerator json =
                JSON.createGenerator(context.out()).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (context.out().checkError()) {
            Optional.ofNullable(running).ifPresent(Thread::interrupt);
        }
    }

    /** Sends each line as it ends. Its PrintStream keeps threads apart. */
    private final class LogLines extends OutputStream {
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();

        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                write(bytes[i]);
            }
        }

        @Override
        public void write(int b) {
            if (b == '\n') {
                log(line.toString(StandardCharsets.UTF_8));
                line.reset();
            } else if (b != '\r') {
                line.write(b);
            }
        }
    }
}
