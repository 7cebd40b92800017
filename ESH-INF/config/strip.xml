<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:strip">
    <parameter-group name="strip">
      <label>Strip</label>
    </parameter-group>
    <parameter-group name="layout">
      <label>Panel or Shape</label>
      <description>Leave these as they are for LEDs in a line.</description>
      <advanced>true</advanced>
    </parameter-group>
    <parameter-group name="light">
      <label>Light</label>
    </parameter-group>
    <parameter-group name="power">
      <label>Power Supply</label>
    </parameter-group>
    <parameter-group name="stream">
      <label>Incoming Stream</label>
      <description>Lets a program such as Hyperion, LedFx or xLights paint the strip over the network. Switch on the protocol that it speaks; most speak DDP.</description>
      <advanced>true</advanced>
    </parameter-group>

    <!-- Pick lists come from FormOptions. With options here, openHAB would refuse every other spelling. -->
    <parameter name="device" type="text" groupName="strip" required="true">
      <label>Device</label>
      <description>Where the strip's data wire is: on a pin of this Raspberry Pi, on a board on USB, or on a controller in your network, such as WLED. A virtual strip shows only in the preview at /ledstrip.</description>
    </parameter>

    <parameter name="address" type="text" groupName="strip">
      <label>Network Address</label>
      <description>For the device Network: the controller's host name or IP address, such as 192.168.1.50. Frames go to it by DDP, a protocol for LED data that WLED and most other controllers take. For others, write sacn://host?universe=1 or artnet://host?universe=0. With wled://host, a WLED that is switched off reads offline.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="baud" type="integer" groupName="strip">
      <label>USB Speed</label>
      <description>For a board on USB: the baud rate that its firmware is set to. Empty for 2000000 with HyperSerial, and 115200 with Adalight and TPM2.</description>
      <advanced>true</advanced>
    </parameter>

    <!-- This and the next are not marked as required, so that a strip fresh from the Inbox gets our words and not openHAB's. -->
    <parameter name="chip" type="text" groupName="strip">
      <label>LED Chip</label>
      <description>The chip in the strip's LEDs. The reel or the shop's page names it. If the strip has a white LED, also set White LED Temperature, under Show advanced.</description>
    </parameter>

    <!-- No min or max, so that the binding and not openHAB refuses a wrong count, with its cure. -->
    <parameter name="leds" type="integer" groupName="strip">
      <label>LEDs</label>
      <description>How many LEDs the strip has, from 1 to 16384. If you are not sure, guess high and run the action Identify.</description>
    </parameter>

    <parameter name="colorOrder" type="text" groupName="strip">
      <label>Color Order</label>
      <description>Leave it empty unless colors come out swapped, such as red and green.</description>
    </parameter>

    <parameter name="board" type="text" groupName="strip">
      <label>Board</label>
      <description>Which Raspberry Pi this is. Set it only if it is not detected.</description>
      <default>auto</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="spiClock" type="text" groupName="strip">
      <label>SPI Clock</label>
      <description>Only for a chip with a clock line, such as APA102 or WS2801: the clock in MHz, such as 2. Lower it if the far end flickers. Empty for the chip's own.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="width" type="integer" groupName="layout">
      <label>Panel Width</label>
      <description>For a panel: how many LEDs it has from left to right. For several, count across them all.</description>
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

    <parameter name="transition" type="integer" groupName="light" min="0" max="86400000" unit="ms">
      <label>Transition</label>
      <description>How long each change fades. 0 for no fade.</description>
      <default>400</default>
    </parameter>

    <parameter name="sound" type="text" groupName="light">
      <label>Sound</label>
      <description>The sound thing that its music effects follow. Leave it empty for the only one.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="startup" type="text" groupName="light">
      <label>At Startup</label>
      <description>What the lights do when openHAB starts. Their colors and effects are remembered in every case.</description>
      <default>restore</default>
    </parameter>

    <parameter name="dayCurve" type="text" groupName="light">
      <label>Day Curve</label>
      <description>Your own points for the channel Day's White, such as sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="gamma" type="decimal" groupName="light" min="0.5" max="5">
      <label>Gamma</label>
      <description>The curve that makes dimming look even, from 0.5 to 5. Use 1 if a network controller applies its own. Empty for what suits the chip, which is mostly 2.2.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="whiteBalance" type="text" groupName="light">
      <label>White Balance</label>
      <description>Percentages for red, green and blue that correct the strip's tint, such as 100,85,70.</description>
      <default>100,100,100</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="match" type="text" groupName="light">
      <label>Match</label>
      <description>Makes this light agree with another: how much warmer (-100 to 100), how much pinker (-50 to 50), and its brightness (10 to 100), such as 20,-5,90. The guide under Set up at /ledstrip finds them.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="whiteLedKelvin" type="integer" groupName="light" min="2000" max="10000" unit="K">
      <label>White LED Temperature</label>
      <description>What an RGBW strip's white LED was sold as: 3000 for warm white, 4000 for natural, 6500 for cool. Without it, warm white hardly uses that LED. On a strip with two whites, this is the cool one.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="warmLedKelvin" type="integer" groupName="light" min="2000" max="10000" unit="K">
      <label>Warm LED Temperature</label>
      <description>Only for a strip with a warm and a cool white LED, such as WS2805: the warm one. Empty for 2700.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="frameRate" type="decimal" groupName="light" min="1" max="10000" unit="Hz">
      <label>Frame Rate</label>
      <description>How often the strip is redrawn while something moves. A long strip may not reach it.</description>
      <default>60</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="refreshInterval" type="decimal" groupName="light" min="0" max="86400" unit="s">
      <label>Refresh Interval</label>
      <description>How often a still picture is sent again, so that a strip that lost power catches up. 0 for never.</description>
      <default>2</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="maxCurrent" type="integer" groupName="power" min="0" max="10000000">
      <label>Current Limit</label>
      <description>About 80 % of what the power supply can give, in mA (2 A is 2000). The strip dims to stay below it. 0 for no limit. If empty, the lit LEDs may draw 850 mA, and a network strip is left to its controller.</description>
      <unitLabel>mA</unitLabel>
    </parameter>

    <parameter name="voltage" type="decimal" groupName="power" min="1" max="60" unit="V">
      <label>Voltage</label>
      <description>The voltage of the power supply. It only serves to work out the channel Power. Empty for what the chip usually takes.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="supplyHold" type="decimal" groupName="power" min="0" max="86400" unit="s">
      <label>Supply Hold</label>
      <description>How long the channel Supply Needed stays ON after the last LED goes dark.</description>
      <default>5</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="supplyDelay" type="integer" groupName="power" min="0" max="86400000" unit="ms">
      <label>Supply Delay</label>
      <description>How long a power supply on a relay takes to come up. If it is set, nothing is sent while the channel Supply Needed is OFF.</description>
      <default>0</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="liveMode" type="text" groupName="stream">
      <label>Light During a Stream</label>
      <description>Whether the light's switch and dimmer act on a stream.</description>
      <default>override</default>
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
      <description>The strip's first sACN (E1.31) universe. Each holds 170 RGB or 128 RGBW LEDs. Empty takes no sACN.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="artnetUniverse" type="integer" groupName="stream" min="0" max="32767">
      <label>Art-Net Universe</label>
      <description>The strip's first Art-Net universe, counted from 0. Empty takes no Art-Net.</description>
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
      <description>The channels used in each sACN or Art-Net universe, received or sent. Set it if colors are wrong from LED 170 on.</description>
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
