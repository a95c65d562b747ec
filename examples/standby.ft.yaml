# Standby redundancy: a warm spare behind a switch that can fail while it waits.
#
# The logic and the rates are those of figure 16 in P. O. Chelson, "Reliability Computation Using
# Fault Tree Analysis" (JPL Technical Report 32-1542), which gives a reliability of .9867. Event
# Bn is its block n. The spacecraft wording, scope, ground rules and target are illustrative.
ftlint: 1
title: Spacecraft downlink with a standby transmitter
top: DOWNLINK_LOST
mission_time: 100000 h

scope:
  boundary: The transmitters and their switch, and the power, pointing and data that they need
  resolution: Whole units; the harness is left out
  initial_state: Just launched, with every unit sound and the backup transmitter off
ground_rules:
  human_error: None is modelled; the spacecraft switches over by itself
  common_cause: None is modelled, as in the report; units that back each other up differ in design
  software: There is none; the switch is wired
  latency: Nothing is checked or repaired in flight, so every unit is exposed for the whole mission

sources:
  JPL:
    kind: handbook
    ref: "P. O. Chelson, JPL Technical Report 32-1542, figure 16"

gates:
  DOWNLINK_LOST:
    text: The spacecraft stops sending data before its mission ends
    severity: major
    target: 0.02
    or: [NO_POWER, NO_POINTING, NO_DATA, NO_TRANSMITTER]
  NO_POWER:
    text: All three feeds stop delivering power to the radio bay
    and: [MAIN_FEED_DEAD, B3, B4]
  MAIN_FEED_DEAD:
    text: The main feed delivers no power
    or: [B1, B2]
  NO_POINTING:
    text: The antenna loses both of its references to Earth
    and: [B5, B6]
  NO_DATA:
    text: Neither encoder passes data to the transmitter
    and: [B7, B8]
  NO_TRANSMITTER:
    text: The prime transmitter falls silent and the backup does not carry on
    spare: {primary: PRIME_SILENT, spares: [BACKUP_SILENT], switch: B13}
  PRIME_SILENT:
    text: Both output stages of the prime transmitter stop radiating
    and: [B9, B10]
  BACKUP_SILENT:
    text: The backup transmitter cannot radiate
    or: [B11, B12]

events:
  B1: {text: Main converter output drops to zero, rate: 0.52 FPMH, source: JPL}
  B2: {text: Main feed fuse opens under normal load, rate: 0.3 FPMH, source: JPL}
  B3: {text: Battery regulator shorts its output, rate: 0.51 FPMH, source: JPL}
  B4: {text: Direct solar feed diode goes open circuit, rate: 0.55 FPMH, source: JPL}
  B5: {text: Star tracker loses lock for good, rate: 2 FPMH, source: JPL}
  B6: {text: Earth horizon scanner mirror seizes, rate: 0.3 FPMH, source: JPL}
  B7: {text: Low-rate encoder clock stops, rate: 0.059 FPMH, source: JPL}
  B8: {text: High-rate encoder output sticks at one level, rate: 0.5 FPMH, source: JPL}
  B9: {text: Solid-state output stage burns out, rate: 0.5 FPMH, source: JPL}
  B10: {text: Prime travelling-wave tube loses its emission, rate: 6.5 FPMH, source: JPL}
  # While the backup is off, its parts fail at a tenth of their running rates.
  B11:
    text: Backup amplifier heater goes open circuit
    rate: 9 FPMH
    dormancy: 0.1
    latent: false
    source: JPL
  B12:
    text: Backup high-voltage supply arcs over
    rate: 0.6 FPMH
    dormancy: 0.1
    latent: false
    source: JPL
  # With no `rate`, the switch cannot fail once it has moved.
  B13:
    text: Changeover switch seizes in the prime position while it waits
    dormant_rate: 1.5e-8 /h
    latent: false
    source: JPL
