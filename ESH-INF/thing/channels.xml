<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="ledstrip"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <!-- No Light, Color or Brightness tag on any of these: Main UI would count each as one more lamp in the room. -->
  <channel-type id="switch">
    <item-type>Switch</item-type>
    <label>Switch</label>
    <description>Turns the light on, as it last was, and off.</description>
    <category>Light</category>
    <tags>
      <tag>Switch</tag>
      <tag>Power</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="brightness">
    <item-type>Dimmer</item-type>
    <label>Brightness</label>
    <description>Dims the light. Its colors and its effect stay.</description>
    <category>Slider</category>
    <tags>
      <tag>Control</tag>
      <tag>Level</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="hue-saturation" advanced="true">
    <item-type>Color</item-type>
    <label>Hue and Saturation</label>
    <description>Changes the color, and leaves the light as bright as it is, or off. HomeKit needs it.</description>
    <category>ColorWheel</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect">
    <item-type>String</item-type>
    <label>Effect</label>
    <description>Turns the light on and runs this effect. None ends it.</description>
    <category>ColorLight</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="palette">
    <item-type>String</item-type>
    <label>Palette</label>
    <description>The colors that effects and bars paint with. A rule can also send a list, such as red;white;blue.</description>
    <category>ColorWheel</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect-speed">
    <item-type>Dimmer</item-type>
    <label>Effect Speed</label>
    <description>How fast the effect moves.</description>
    <category>Slider</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect-intensity">
    <item-type>Dimmer</item-type>
    <label>Effect Intensity</label>
    <description>How strong or dense the effect is.</description>
    <category>Slider</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="progress" advanced="true">
    <item-type>Dimmer</item-type>
    <label>Progress</label>
    <description>Lights this share of the LEDs as a bar, until the next color or effect. Without a bar it reads 100.</description>
    <category>Slider</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect-reverse" advanced="true">
    <item-type>Switch</item-type>
    <label>Reverse Effect</label>
    <description>Runs the effect from the other end.</description>
    <category>Switch</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect-shape" advanced="true">
    <item-type>String</item-type>
    <label>Effect Shape</label>
    <description>How the effect lies on the light. Rows, columns, rings, arcs, corners and rays are for a panel.</description>
    <tags>
      <tag>Control</tag>
    </tags>
    <state>
      <options>
        <option value="auto">Auto</option>
        <option value="mirror">Mirror</option>
        <option value="rows">Rows</option>
        <option value="columns">Columns</option>
        <option value="rings">Rings</option>
        <option value="arcs">Arcs</option>
        <option value="corners">Corners</option>
        <option value="rays">Rays</option>
      </options>
    </state>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="effect-beat" advanced="true">
    <item-type>Switch</item-type>
    <label>Effect on the Beat</label>
    <description>Makes the effect move and swell with the beat of the music. It needs a sound thing.</description>
    <category>Switch</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="background" advanced="true">
    <item-type>Color</item-type>
    <label>Background</label>
    <description>Shows where an effect or a bar is dark. It dims with the light.</description>
    <category>ColorLight</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="preset">
    <item-type>String</item-type>
    <label>Preset</label>
    <description>Recalls a preset or starts a playlist. Save one with the thing's actions.</description>
    <category>ColorLight</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="text" advanced="true">
    <item-type>String</item-type>
    <label>Text</label>
    <description>A text for a panel. It may have {time}, {date}, an icon such as {icon:sun}, and a value such as {outside:1}. An empty one ends it.</description>
    <category>Text</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="image" advanced="true">
    <item-type>String</item-type>
    <label>Image</label>
    <description>A picture for a panel: a file in conf/ledstrip/images, or an icon.</description>
    <category>Screen</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="show" advanced="true">
    <item-type>String</item-type>
    <label>Show</label>
    <description>A light show from xLights: a .fseq file in conf/ledstrip/shows.</description>
    <category>Screen</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="adaptive" advanced="true">
    <item-type>Switch</item-type>
    <label>Day's White</label>
    <description>While ON, the white and the brightness follow the day. It never turns the light on.</description>
    <category>Sun</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="timer" advanced="true">
    <item-type unitHint="s">Number:Time</item-type>
    <label>Sleep Timer</label>
    <description>Counts down, and then fades the light out. 0 cancels.</description>
    <category>Time</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <state min="0" max="86400" step="60" pattern="%.0f s"/>
    <command>
      <options>
        <option value="0 s">Cancel</option>
        <option value="15 min">15 minutes</option>
        <option value="30 min">30 minutes</option>
        <option value="60 min">1 hour</option>
      </options>
    </command>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="value">
    <item-type>String</item-type>
    <label>Value</label>
    <description>Link an item of any type, and texts and formulas can show its state. The channel with the ID outside is {outside} there.</description>
    <!-- Otherwise an item with no device behind it would stop taking its commands as states. A device's policy still wins. -->
    <autoUpdatePolicy>recommend</autoUpdatePolicy>
  </channel-type>

  <channel-type id="current">
    <item-type unitHint="mA">Number:ElectricCurrent</item-type>
    <label>Current</label>
    <description>The strip's draw, estimated from its chip's datasheet.</description>
    <category>Energy</category>
    <tags>
      <tag>Measurement</tag>
      <tag>Current</tag>
    </tags>
    <state readOnly="true" pattern="%.0f mA"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="supply" advanced="true">
    <item-type>Switch</item-type>
    <label>Supply Needed</label>
    <description>ON while any LED is lit or about to be, and for the hold time after. Let the relay of the power supply follow it.</description>
    <category>PowerOutlet</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="live" advanced="true">
    <item-type>Switch</item-type>
    <label>Live Stream</label>
    <description>ON while a program such as Hyperion paints the strip over the network. OFF shuts it out until it next pauses. With no stream, ON falls back.</description>
    <category>Network</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>
</thing:thing-descriptions>
