package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the commands that can serve the page. */
@NonNullByDefault
final class PreviewOptions {
    private static final int SHORTEST_TOKEN = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "Serve the live preview on this port; 0 picks a free one.")
    private @Nullable String port;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description =
                    "Where the preview listens. The default is loopback; with 0.0.0.0 anyone on the network can look.")
    private @Nullable String bind;

    @Option(names = "--control", description = "Let the page command the lights. The demo has it on.")
    private boolean control;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "What commands must bring; needed off loopback. The default is the variable LEDSTRIP_TOKEN.")
    private @Nullable String token;

    @Option(
            names = "--host",
            paramLabel = "NAME",
            description = "A further name of this machine under which commands are taken.")
    private List<String> hosts = new ArrayList<>();

    /** Whether a token is made up where one is needed and none is given. */
    private boolean makesToken;

    boolean isWanted() {
        return port != null;
    }

    /** For the demo, which has no real light to protect and should start with no more ado. */
    void controlByDefault() {
        control |= isWanted();
        makesToken = true;
    }

    /** Serves the site and says where on stderr; null without {@code --port}, as try-with-resources allows. */
    @Nullable
    PreviewServer serve(PreviewSite site) throws IOException {
        String typedPort = port;
        if (typedPort == null) {
            Stream.of("--bind", "--control", "--token", "--host")
                    .filter(command.commandLine().getParseResult()::hasMatchedOption)
                    .forEach(option -> {
                        throw new InvalidInputException(option + " is for the preview, which needs --port too.");
                    });
            return null;
        }
        int number = Numbers.whole("--port", typedPort, 0, 65_535);
        InetAddress address = address();
        Control rights = control(address);
        PreviewServer server = new PreviewServer(new InetSocketAddress(address, number), site, rights);
        PrintWriter err = command.commandLine().getErr();
        err.println("The preview is at " + server.url());
        rights.token()
                .filter(made -> givenToken().isEmpty())
                .ifPresent(made -> err.println("To command the lights, open " + server.url() + "#token=" + made));
        return server;
    }

    Control control(InetAddress address) {
        Optional<String> given = givenToken();
        if (!control) {
            return Control.READ_ONLY;
        }
        return new Control(
                true, address.isLoopbackAddress() ? given : given.or(() -> Optional.of(newToken())), names());
    }

    private Optional<String> givenToken() {
        if (token != null && !control) {
            throw new InvalidInputException(
                    "--token guards commands, which need --control too. Looking needs no token.");
        }
        Optional<String> given = Optional.ofNullable(token)
                .or(() ->
                        Optional.ofNullable(System.getenv("LEDSTRIP_TOKEN")).filter(text -> control && !text.isBlank()))
                .map(Spelling::tidy);
        if (given.isPresent() && !given.get().matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
            throw new InvalidInputException("The token must have at least " + SHORTEST_TOKEN
                    + " characters, all ASCII and no spaces. Make one with: openssl rand -hex 16");
        }
        return given;
    }

    private String newToken() {
        if (!makesToken) {
            throw new InvalidInputException("--control off loopback needs a token, or anyone on the network could"
                    + " command the lights and write files. Give --token, or set the variable LEDSTRIP_TOKEN.");
        }
        byte[] secret = new byte[SHORTEST_TOKEN];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    private Set<String> names() {
        return Stream.of(hosts.stream(), Stream.of("localhost"), Stream.ofNullable(bind), ownNames())
                .flatMap(names -> names)
                .map(name -> Spelling.tidy(name).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Read from the file, since asking Java for it waits for DNS. */
    private static Stream<String> ownNames() {
        try {
            String name = Files.readString(Path.of("/etc/hostname")).strip();
            return name.isEmpty() ? Stream.empty() : Stream.of(name, name + ".local");
        } catch (IOException notLinux) {
            return Stream.empty();
        }
    }

    private InetAddress address() {
        String typed = bind;
        try {
            return typed == null ? InetAddress.getLoopbackAddress() : InetAddress.getByName(Spelling.tidy(typed));
        } catch (UnknownHostException unknown) {
            throw new InvalidInputException(
                    "--bind is " + Quote.of(typed)
                            + ", which is not an address. Give one of this machine's, or 0.0.0.0 for all.",
                    unknown);
        }
    }
}
