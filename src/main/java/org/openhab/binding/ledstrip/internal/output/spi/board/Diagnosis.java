package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** What was found about a set-up. A thing's status, the console and {@code doctor} all tell it from here. */
@NonNullByDefault
public record Diagnosis(List<Finding> findings, List<Measurement> measurements) {
    public Diagnosis {
        findings = findings.stream().distinct().toList();
        measurements = List.copyOf(measurements);
    }

    public Diagnosis(List<Finding> findings) {
        this(findings, List.of());
    }

    /** Why a strip cannot open, each with its cure. */
    public List<String> faults() {
        return messages(Finding.Severity.FAULT);
    }

    /** What may go wrong although a strip opens, each with its cure. */
    public List<String> warnings() {
        return messages(Finding.Severity.WARNING);
    }

    public boolean needsCure() {
        return !faults().isEmpty() || !warnings().isEmpty();
    }

    /** Lines for a terminal: each fact with its cure below it, and a verdict. */
    public List<String> report() {
        List<String> lines = new ArrayList<>();
        for (Finding finding : findings) {
            lines.add(line(Spelling.id(finding.severity()), finding.id(), finding.fact()));
            if (!finding.cure().isEmpty()) {
                lines.add(line("", "", finding.cure()));
            }
        }
        int cures = faults().size() + warnings().size();
        lines.add(
                switch (cures) {
                    case 0 -> "Nothing needs a cure.";
                    case 1 -> "1 thing needs a cure.";
                    default -> cures + " things need a cure.";
                });
        return lines;
    }

    private static String line(String severity, String id, String text) {
        return String.format(Locale.ROOT, "%-8s %-11s %s", severity, id, text);
    }

    private List<String> messages(Finding.Severity severity) {
        return Warnings.of(findings.stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::reason)
                .toList());
    }
}
