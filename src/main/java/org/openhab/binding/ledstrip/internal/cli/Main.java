package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: exit 0, 1 for a fault, 2 for bad usage, and never a stack trace. */
@Command(
        name = "ledstrip",
        description = "Drives addressable LED strips without openHAB.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            SetupCommand.class,
            ShowCommand.class,
            TestCommand.class,
            DoctorCommand.class,
            TimingCommand.class,
            ChipsCommand.class,
            EffectsCommand.class,
            ListenCommand.class,
            GalleryCommand.class
        })
@NonNullByDefault
public final class Main implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private Main() {}

    public static void main(String[] arguments) {
        // Input is read as UTF-8 whatever the locale, so a name must come back as it went in.
        CommandLine command = commandLine(new Main())
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        try {
            System.exit(command.execute(arguments));
        } catch (OutOfMemoryError full) {
            command.getErr().println("Java's heap is full. Give it more, as in java -Xmx256m -jar ledstrip-cli.jar.");
            System.exit(CommandLine.ExitCode.SOFTWARE);
        }
    }

    /** No command was named. */
    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return CommandLine.ExitCode.USAGE;
    }

    /** The parser for a command, with our way of reporting errors. */
    static CommandLine commandLine(Object command) {
        return new CommandLine(command)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::reportBadUsage)
                .setExecutionExceptionHandler(Main::reportFault);
    }

    private static int reportBadUsage(ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println(Quote.plain(String.valueOf(problem.getMessage())));
        boolean suggested = UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        if (!suggested && !command.getSubcommands().isEmpty()) {
            command.getErr()
                    .println("The commands are "
                            + String.join(", ", command.getSubcommands().keySet()) + ".");
        }
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int reportFault(Exception fault, CommandLine command, ParseResult parsed) {
        boolean badUsage = fault instanceof InvalidInputException
                || (fault instanceof StripException refusal && refusal.kind() == StripException.Kind.REQUEST);
        boolean explained = badUsage || fault instanceof StripException || fault instanceof IOException;
        command.getErr().println(Quote.plain(explained ? String.valueOf(fault.getMessage()) : fault.toString()));
        return badUsage ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ledstrip " + Release.VERSION};
        }
    }
}
