<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="uncross">
  <schema id="org.uncross.Uncross" path="/org/uncross/Uncross/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <default>820</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="highlight-crossings" type="b">
      <default>true</default>
      <summary>Whether crossings are highlighted</summary>
    </key>
    <key name="snap" type="b">
      <default>true</default>
      <summary>Whether stations snap to the grid and to each other</summary>
    </key>
    <key name="auto-elbows" type="b">
      <default>true</default>
      <summary>Whether new tracks bend at 45°</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
  </schema>
</schemalist>
