package org.openhab.binding.ledstrip.internal.light.strip;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;

/**
 * What the engine reads from and keeps for the user, beside the lights' state.
 *
 * @param problems told once of each file in the folder that does not load
 */
@NonNullByDefault
public record UserFiles(UserFolder folder, PresetStore presets, Consumer<String> problems) {
    public static final UserFiles NONE = new UserFiles(UserFolder.NONE, PresetStore.NONE, problem -> {});
}
