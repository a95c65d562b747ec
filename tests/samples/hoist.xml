<?xml version="1.0" encoding="UTF-8"?>
<!-- Illustrative: an invented hoist, with invented numbers. -->
<opsa-mef name="Hoist">
  <define-fault-tree name="Drop">
    <define-gate name="LOAD_FALLS">
      <label>The load falls from the café's goods hoist</label>
      <or>
        <basic-event name="ROPE"/>
        <and>
          <gate name="Brakes.TOP"/>
          <event name="DRIVE"/>
          <not><house-event name="PARKED"/></not>
        </and>
      </or>
    </define-gate>
    <define-component name="Brakes" role="private">
      <define-gate name="TOP">
        <atleast min="2">
          <basic-event name="B1"/>
          <basic-event name="B2"/>
          <basic-event name="LIMITER"/>
        </atleast>
      </define-gate>
    </define-component>
  </define-fault-tree>
  <define-CCF-group name="SHOES" model="beta-factor">
    <members><basic-event name="B1"/><basic-event name="B2"/></members>
    <distribution><float value="0.002"/></distribution>
    <factor level="2"><float value="0.1"/></factor>
  </define-CCF-group>
  <model-data>
    <define-parameter name="drive-rate" unit="hours-1">
      <lognormal-deviate><float value="2.5e-5"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-parameter>
    <define-house-event name="PARKED"><constant value="false"/></define-house-event>
    <define-basic-event name="ROPE">
      <attributes><attribute name="source" value="Invented"/></attributes>
      <mul><float value="1.5e-7"/><int value="4"/></mul>
    </define-basic-event>
    <define-basic-event name="DRIVE">
      <exponential><parameter name="drive-rate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="LIMITER">
      <periodic-test><float value="1e-5"/><int value="730"/><int value="730"/><int value="730"/></periodic-test>
    </define-basic-event>
  </model-data>
</opsa-mef>
