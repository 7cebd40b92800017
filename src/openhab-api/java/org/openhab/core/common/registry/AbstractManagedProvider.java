package org.openhab.core.common.registry;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps what was made in the UI in openHAB's storage. */
@NonNullByDefault
public abstract class AbstractManagedProvider<E extends Identifiable<?>> {
    public Collection<E> getAll() {
        return List.of();
    }

    public @Nullable E update(E element) {
        return null;
    }
}
