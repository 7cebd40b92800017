package org.openhab.core.items;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** An item that passes its commands on to its members. */
@NonNullByDefault
public class GroupItem implements Item {
    private final String name;
    private final Set<Item> members = new LinkedHashSet<>();

    public GroupItem(String name) {
        this.name = name;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public State getState() {
        return UnDefType.UNDEF;
    }

    /** Those that every member accepts. */
    @Override
    public List<Class<? extends Command>> getAcceptedCommandTypes() {
        return members.stream()
                .limit(1)
                .flatMap(first -> first.getAcceptedCommandTypes().stream())
                .filter(type -> members.stream()
                        .allMatch(member -> member.getAcceptedCommandTypes().contains(type)))
                .toList();
    }

    public void addMember(Item member) {
        members.add(member);
    }

    public Set<Item> getMembers() {
        return Collections.unmodifiableSet(members);
    }
}
