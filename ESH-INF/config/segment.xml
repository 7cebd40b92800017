<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:segment">
    <parameter name="range" type="text">
      <label>Range</label>
      <description>Which of the strip's LEDs, counted from 0. The first thirty are 0-29. You can join parts, as in 0-29, 59-40, where the second runs backwards.</description>
    </parameter>

    <parameter name="area" type="text">
      <label>Area</label>
      <description>On a panel, in place of a range: x,y,width,height, counted from 0 at the top left, such as 8,0,24,8.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="mirror" type="boolean">
      <label>Mirror</label>
      <description>Shows effects on the first half, and their mirror image on the second.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="grouping" type="text">
      <label>Grouping</label>
      <description>How many LEDs act as one pixel, such as those of one stair step. If the steps differ, list them all, as in 23,23,20.</description>
      <default>1</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="match" type="text">
      <label>Match</label>
      <description>Makes this light agree with another: how much warmer (-100 to 100), how much pinker (-50 to 50), and its brightness (10 to 100), such as 20,-5,90. The guide under Set up at /ledstrip finds them. Empty for the strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <!-- No default, since openHAB would fill it in and nothing would be inherited. -->
    <parameter name="transition" type="integer" min="0" max="86400000" unit="ms">
      <label>Transition</label>
      <description>How long each change fades. Leave it empty for the strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="dayCurve" type="text">
      <label>Day Curve</label>
      <description>Your own points for the channel Day's White, such as sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="sound" type="text">
      <label>Sound</label>
      <description>The sound thing that its music effects follow. Leave it empty for the strip's.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
