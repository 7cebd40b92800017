package org.openhab.core.thing.link;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The links of items. */
@NonNullByDefault
public abstract class AbstractLinkRegistry<L> {
    public Set<L> getLinks(String item) {
        return Set.of();
    }
}
