package org.openhab.binding.ledstrip.internal.library;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Finds the file that a user names, with or without its ending. */
@NonNullByDefault
public final class FileChoice {
    private FileChoice() {}

    /** Its id among {@code ids}. */
    public static Optional<String> find(String typed, List<String> endings, Collection<String> ids) {
        return Spelling.find(typed, ids).or(() -> Spelling.find(withoutEnding(typed, endings), ids));
    }

    /**
     * @param what such as "map"
     * @throws InvalidInputException if there is none; it gives the file's fault, if that is why
     */
    public static String choose(
            Object what, String typed, String folder, List<String> endings, LoadedFiles.Contents<?> files) {
        Set<String> ids = files.byId().keySet();
        return find(typed, endings, ids)
                .orElseThrow(() -> new InvalidInputException(find(
                                typed, endings, files.faults().keySet())
                        .map(id -> Message.of(
                                "file-choice.did-not-load", what, files.faults().get(id)))
                        .orElse(Message.of(
                                "file-choice.unknown-put-file",
                                what,
                                Quote.of(typed),
                                Spelling.suggestion(withoutEnding(typed, endings), ids),
                                folder))));
    }

    private static String withoutEnding(String typed, List<String> endings) {
        return new FileKind<>("", endings, (id, file) -> id).idOf(typed).orElse(typed);
    }
}
