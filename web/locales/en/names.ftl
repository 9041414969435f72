### Names that the page has from the crates, in English. It finds each one's translation by its text here.

## Headings of curves and axes: crates/export/src/tables.json

name-source_signal = Source signal
name-energy_over_its_peak = Energy over its peak
name-without_the_static_part = Without the static part
name-change_between_periods = Change between periods
name-residual = Residual
name-directivity = Directivity
name-outward_only = Outward only
name-left = Left
name-right = Right
name-bottom = Bottom
name-top = Top
name-share_of_the_sources_power = Share of the sources' power
name-power = Power
name-forward_way = forward
name-backward_way = backward
name-amplitude = Amplitude
name-phase = Phase
name-reflected_order = Reflected order
name-transmitted_order = Transmitted order
name-e_plane = E-plane
name-h_plane = H-plane
name-horizontal = Horizontal
name-vertical = Vertical
name-phase_of_jx = Phase of Jx
name-phase_of_jy = Phase of Jy
name-scattering = Scattering
name-absorption = Absorption
name-extinction = Extinction
name-reflectance = Reflectance
name-transmittance = Transmittance
name-absorptance = Absorptance
name-gain = Gain
name-realized_gain = Realized gain
name-radar_cross_section = Radar cross-section
name-resistance = Resistance
name-reactance = Reactance
name-vswr = VSWR
name-upward = Upward
name-downward = Downward
name-surface_waves = Surface waves
name-energy_balance = Energy balance
name-phase_constant = Phase constant β
name-effective_index = Effective index
name-attenuation = Attenuation
name-electric_energy = Electric energy
name-magnetic_energy = Magnetic energy
name-absorbed_power = Absorbed power
name-current = Current

## Numbers of a result: crates/huygens/src/verify and design

name-peak_number = Peak { $number }
name-amplitude_of_component = Amplitude of { $component }
name-beamwidth = Beamwidth
name-side_lobes = Side lobes
name-radiated_power = Radiated power
name-beamwidth_in_the_e_plane = Beamwidth in the E-plane
name-wavelength_of_the_dip = Wavelength of the dip
name-reflectance_in_the_dip = Reflectance in the dip
name-angle_of_the_dip = Angle of the dip
name-reflectance_at_that_angle = Reflectance at that angle
name-share_of_the_power = Share of the power
name-resonance_number = Resonance { $number }
name-q_of_resonance_number = Q of resonance { $number }
name-forward_power = Forward power
name-backward_power = Backward power
name-largest_intensity = Largest intensity
name-line_impedance = Line impedance
name-effective_permittivity = Effective permittivity
name-cut_off_of_mode = Cut-off of { $mode }
name-widest_gap = Widest gap over its middle frequency
name-lower_edge_of_gap = Lower edge of gap { $number }
name-upper_edge_of_gap = Upper edge of gap { $number }
name-top_of_band = Top of band { $number }
name-effective_index_of_the_first_mode = Effective index of the first mode
name-attenuation_of_the_first_mode = Attenuation of the first mode
name-direction_of_the_main_lobe = Direction of the main lobe
name-front_to_back_ratio = Front-to-back ratio
name-beamwidth_in_the_h_plane = Beamwidth in the H-plane
name-side_lobes_in_the_e_plane = Side lobes in the E-plane
name-side_lobes_in_the_h_plane = Side lobes in the H-plane
name-efficiency = Efficiency
name-scattering_width = Scattering width
name-best_match = Best match
name-share_of_the_energy_reflected = Share of the energy reflected
name-largest_current = Largest current
name-peak_directivity = Peak directivity
name-wavelength = Wavelength
name-frequency = Frequency
name-angle_of_incidence = Angle of incidence
name-angle = Angle
name-angle_in_the_e_plane = Angle in the E-plane
name-mode = Mode
name-cut_off_frequency = Cut-off frequency
name-resonance = Resonance
name-cut_off_number = Cut-off { $number }
name-label_frequency_number = { $label } (frequency { $number })

## The library's materials: crates/materials/src/library

name-silver_as_measured = Silver, as measured
name-gold_as_measured = Gold, as measured
name-silver_lorentz_drude_model = Silver, Lorentz-Drude model
name-gold_lorentz_drude_model = Gold, Lorentz-Drude model
name-aluminium_lorentz_drude_model = Aluminium, Lorentz-Drude model
name-copper_lorentz_drude_model = Copper, Lorentz-Drude model
name-silicon_at_300_k_visible = Silicon at 300 K, visible
name-silicon_in_the_infrared_without_loss = Silicon in the infrared, without loss
name-water_at_25_c_visible_without_loss = Water at 25 °C, visible, without loss
name-fused_silica_at_20_c_without_loss = Fused silica at 20 °C, without loss
name-n_bk7_crown_glass_at_20_c_without_loss = N-BK7 crown glass at 20 °C, without loss
name-water_at_25_c_pure_for_microwaves = Water at 25 °C, pure, for microwaves
name-fr_4_circuit_board_products_differ_by_several_per_cent = FR-4 circuit board; products differ by several per cent
name-ptfe_teflon = PTFE (Teflon)
name-soil_puerto_rico_clay_loam_with_2_5_moisture = Soil: Puerto Rico clay loam with 2.5 % moisture
name-soil_puerto_rico_clay_loam_with_5_moisture = Soil: Puerto Rico clay loam with 5 % moisture
name-soil_puerto_rico_clay_loam_with_10_moisture = Soil: Puerto Rico clay loam with 10 % moisture
name-muscle_tissue = Muscle tissue
name-skin_tissue_dry = Skin tissue, dry
name-fat_tissue_not_infiltrated = Fat tissue, not infiltrated
name-copper = Copper
name-aluminium = Aluminium
name-silver_for_microwaves = Silver, for microwaves
name-gold_for_microwaves = Gold, for microwaves
name-brass = Brass
name-bronze = Bronze
name-stainless_steel = Stainless steel
name-nichrome = Nichrome

## A number's place in its pattern and its band

name-towards = { $label } towards { $direction }
name-at = { $label } at { $place }
name-least = { $label }, least in the band
name-mean = { $label }, mean over the band
name-greatest = { $label }, greatest in the band

## A place in a file

name-line_column = line { $number }, column { $column }
name-line = line { $number }
name-purcell_factor = Purcell factor
