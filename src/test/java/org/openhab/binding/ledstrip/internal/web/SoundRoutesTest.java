package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.testing.Music;
import org.openhab.binding.ledstrip.testing.Rig;

/** Who may see and change what a light hears. */
class SoundRoutesTest {
    private final Rig rig = Rig.started("");
    private final PreviewSite site = new PreviewSite(rig.engine(), id -> id, rig.time::nanos);
    private final Client user = new Client(site, Role.USER);

    private SoundInput play() {
        SoundInput sound = rig.engine().sounds().input("music");
        sound.start(SoundParameters.parse(Map.of("source", "demo")), Music.NOBODY);
        rig.pass(4100);
        return sound;
    }

    @Test
    void aUserSeesLevelsAndAViewerDoesNot() {
        assertThat(Client.text(user.get("/sound?light=desk"))).contains("follows no sound");
        play();
        assertThat(Client.text(user.get("/sound?light=desk")))
                .containsPattern("\"playing\":true,\"tempo\":1[12].*\"bands\":\\[[1-9]");
        assertThat(new Client(site, Role.VIEWER).get("/sound?light=desk").status())
                .isIn(401, 403);
    }

    @Test
    void onlyAnAdministratorSetsTheDelayAndOnlyWithinItsLimits() {
        SoundInput sound = play();
        Client administrator = new Client(site, Role.ADMINISTRATOR);
        user.post("/delay", "{'light': 'desk', 'delay': 50}");
        assertThat(administrator.post("/delay", "{'light': 'desk', 'delay': 9000}"))
                .contains("from -250 to 5000");
        assertThat(sound.delayMillis()).isZero();
        administrator.post("/delay", "{'light': 'desk', 'delay': 120}");
        assertThat(sound.delayMillis()).isEqualTo(120);
    }

    @Test
    void aUserClosesTheSource() {
        SoundInput sound = play();
        user.post("/listen", "{'light': 'desk', 'listen': false}");
        assertThat(sound.listens()).isFalse();
    }
}
