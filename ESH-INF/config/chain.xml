<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:chain">
    <parameter-group name="layout">
      <label>Panel or Shape</label>
      <description>Leave these as they are for LEDs in a line.</description>
      <advanced>true</advanced>
    </parameter-group>
    <parameter-group name="stream">
      <label>Incoming Stream</label>
      <description>Lets a program such as Hyperion, LedFx or xLights paint the chain over the network. Switch on the protocol that it speaks; most speak DDP.</description>
      <advanced>true</advanced>
    </parameter-group>

    <!-- Limited to its options, Main UI would show a list to tick, which keeps no order. This way it shows a row for each. -->
    <parameter name="strips" type="text" required="true" multiple="true">
      <label>Strips</label>
      <description>The strips in order, from where the picture starts. Click the empty row to add the next.</description>
      <limitToOptions>false</limitToOptions>
    </parameter>

    <parameter name="reversed" type="text" multiple="true">
      <label>Reversed Strips</label>
      <description>Those of them that run backwards, because they are fed from their far end.</description>
    </parameter>

    <parameter name="mode" type="text">
      <label>Mode</label>
      <description>Whether one picture runs along all strips, or each strip shows the same, in step.</description>
      <default>along</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="transition" type="integer" min="0" max="86400000" unit="ms">
      <label>Transition</label>
      <description>How long each change fades. Leave it empty for the first strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="dayCurve" type="text">
      <label>Day Curve</label>
      <description>Your own points for the channel Day's White, such as sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="sound" type="text">
      <label>Sound</label>
      <description>The sound thing that its music effects follow. Leave it empty for the first strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="width" type="integer" groupName="layout">
      <label>Panel Width</label>
      <description>For strips that form one panel: how many LEDs it has from left to right.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="wiring" type="text" groupName="layout">
      <label>Wiring</label>
      <description>How the LEDs run through a panel. The action Identify shows an arrow that points up once this and First LED are right.</description>
      <default>rows-zigzag</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="origin" type="text" groupName="layout">
      <label>First LED</label>
      <description>The corner where a panel's data wire comes in, seen from the front.</description>
      <default>top-left</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tiles" type="text" groupName="layout">
      <label>Tiles</label>
      <description>For several equal panels: how many there are across and down, such as 2x1.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tileWiring" type="text" groupName="layout">
      <label>Tile Order</label>
      <description>How the wire goes from panel to panel.</description>
      <default>rows</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tileOrigin" type="text" groupName="layout">
      <label>First Tile</label>
      <description>The corner that has the first panel.</description>
      <default>top-left</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tilesTurned" type="boolean" groupName="layout">
      <label>Turned Tiles</label>
      <description>The panels of every second row or column hang upside down.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="map" type="text" groupName="layout">
      <label>Map</label>
      <description>For any other shape: a file in conf/ledstrip/maps, which is WLED's ledmap, Pixelblaze's list of points or an xLights model.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="liveMode" type="text" groupName="stream">
      <label>Light During a Stream</label>
      <description>Whether the light's switch and dimmer act on the chain's stream. Leave it empty for each strip's own.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="ddpPort" type="integer" groupName="stream" min="0" max="65535">
      <label>DDP Port</label>
      <description>The UDP port on which to listen, usually 4048. 0 takes no DDP.</description>
      <default>0</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="sacnUniverse" type="integer" groupName="stream" min="1" max="63999">
      <label>sACN Universe</label>
      <description>The chain's first sACN (E1.31) universe. Each holds 170 RGB or 128 RGBW LEDs. Empty takes no sACN.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="artnetUniverse" type="integer" groupName="stream" min="0" max="32767">
      <label>Art-Net Universe</label>
      <description>The chain's first Art-Net universe, counted from 0. Empty takes no Art-Net.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="wledPort" type="integer" groupName="stream" min="0" max="65535">
      <label>WLED Realtime Port</label>
      <description>The UDP port on which to listen for WLED's realtime protocol, usually 21324. 0 takes no such stream.</description>
      <default>0</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="streamSenders" type="text" groupName="stream">
      <label>Allowed Senders</label>
      <description>Who may send: addresses, blocks such as 192.168.1.0/24 or host names, separated by commas. Empty for anyone.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="streamAddress" type="text" groupName="stream">
      <label>Listening Address</label>
      <description>The address of this machine on which to listen. Empty for all.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="streamFormat" type="text" groupName="stream">
      <label>Stream Format</label>
      <description>Whether a stream has a byte for white. Set it if the colors come out scrambled.</description>
      <default>auto</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="universeSize" type="text" groupName="stream">
      <label>Universe Size</label>
      <description>The channels used in each sACN or Art-Net universe. Set it if colors are wrong from LED 170 on.</description>
      <default>auto</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="sacnPort" type="integer" groupName="stream" min="1" max="65535">
      <label>sACN Port</label>
      <description>Change it only if the sender uses another UDP port.</description>
      <default>5568</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="artnetPort" type="integer" groupName="stream" min="1" max="65535">
      <label>Art-Net Port</label>
      <description>Change it only if the sender uses another UDP port.</description>
      <default>6454</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="showChannel" type="integer" groupName="stream" min="1" max="8388608">
      <label>Show Start Channel</label>
      <description>The channel of a show's file that the first LED takes: the model's start channel in xLights.</description>
      <default>1</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="multiSync" type="boolean" groupName="stream">
      <label>Follow FPP</label>
      <description>Plays the show that an FPP player plays, in step with it. The file must be in conf/ledstrip/shows too.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
