package org.openhab.binding.ledstrip.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.command.Parameter;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Takes a command to any channel in {@link ChannelSpec} or a call of any action in {@link ActionSpec}. */
@NonNullByDefault
final class CommandRoute {
    private static final List<String> ACTIONS =
            Stream.of(ActionSpec.values()).map(ActionSpec::id).toList();
    private static final List<String> NAMES = Stream.concat(
                    ACTIONS.stream(), Stream.of(ChannelSpec.values()).map(ChannelSpec::id))
            .toList();

    private final RunningLights lights;
    private final Gate gate;
    private final PageHost host;

    CommandRoute(RunningLights lights, Gate gate, PageHost host) {
        this.host = host;
        this.lights = lights;
        this.gate = gate;
    }

    Response carryOut(Request request, Caller caller) {
        JsonBody body = request.json("light", "name", "arguments");
        String name = Spelling.choose(Message.of("word.channel-or-action"), body.text("name"), NAMES);
        List<Optional<String>> arguments = body.list("arguments");
        Light light = lights.choose(body.text("light"));
        host.commandArrived();
        if (ACTIONS.contains(name)) {
            return Response.result(act(light, ActionSpec.parse(name), arguments, caller));
        }
        if (arguments.size() != 1 || arguments.get(0).isEmpty()) {
            throw new InvalidInputException(Message.of("command-route.channel-takes-one", name));
        }
        light.send(ChannelSpec.parse(name), arguments.get(0).get());
        return Response.result("");
    }

    Response renamePreset(Request request, Caller caller) {
        gate.admitWriting(caller);
        JsonBody body = request.json("light", "name", "to");
        return Response.result(
                lights.choose(body.text("light")).edit(new PresetEdit.Rename(body.text("name"), body.text("to"))));
    }

    private String act(Light light, ActionSpec action, List<Optional<String>> arguments, Caller caller) {
        if (action.writesFile()) {
            gate.admitWriting(caller);
        }
        if (arguments.size() > action.parameters().size()) {
            throw new InvalidInputException(Message.of(
                    "command-route.too-many-arguments",
                    action.id(),
                    action.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "))));
        }
        List<@Nullable String> given = new ArrayList<>();
        arguments.forEach(argument -> given.add(argument.orElse(null)));
        return light.act(action, given);
    }
}
