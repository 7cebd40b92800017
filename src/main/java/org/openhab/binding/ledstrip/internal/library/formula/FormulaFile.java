package org.openhab.binding.ledstrip.internal.library.formula;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/** Reads a file of {@code effects/}. */
@NonNullByDefault
public final class FormulaFile {
    /** Notepad adds ".txt". */
    public static final FileKind<Effect> KIND = new FileKind<>("effects", List.of(".fx", ".fx.txt"), FormulaFile::read);

    private static final Pattern PRINTABLE = Pattern.compile("[^\\p{C}\\p{Zl}\\p{Zp}]{1," + Limits.NAME_LENGTH + "}");

    private FormulaFile() {}

    /** @throws InvalidInputException if no effect can have this id */
    public static void checkId(String id) {
        if (!PRINTABLE.matcher(id).matches()
                || Spelling.find(id, List.of("", "none", "refresh")).isPresent()) {
            throw new InvalidInputException("An effect cannot be named " + Quote.of(id) + ". Give it a name of 1 to "
                    + Limits.NAME_LENGTH + " characters, other than none and refresh.");
        }
    }

    private static Effect read(String id, Path file) {
        String text = TextFile.read(file, Limits.FILE_BYTES);
        try {
            checkId(id);
            return Formula.read(id, text);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(Quote.plain(file.toString()) + ": " + fault.getMessage(), fault);
        }
    }
}
