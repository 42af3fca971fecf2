article: "4.1.8.18"
title: What components need beyond their forces
inputs:
  all_components_listed:
    title: The list of components is complete
    note: A project with components alone is taken to cover just those.
    type: boolean
    default: false
rules:
  others_possible:
    clause: 4.1.8.18.(1)
    title: The building may have components that are not listed
    expr: not all_components_listed and count(direction) > 0
    if_false: The listed components are all that is covered, and none needs this
    evidence: adopted_text
  other_equipment_possible:
    clause: 4.1.8.18.(2)
    title: The building may have equipment and services that are not listed, and not exempt
    expr: not exemption_possible and others_possible
    evidence: adopted_text
  any_component:
    clause: 4.1.8.18.(1)
    title: Some component must be designed for Vp
    expr: others_possible or count(component) > 0 and Any(Vp_required, component)
    if_false: No component needs to be designed for Vp
    evidence: adopted_text
reminders:
  unlisted_components:
    clause: 4.1.8.18.(1)
    title: Components that are not listed
    when: others_possible
    message: Design the walls, parapets, equipment and services that are not listed here to this Article.
    evidence: adopted_text
  component_movement:
    clause: 4.1.8.18.(1)
    title: Movement
    when: any_component
    message: Let each component follow the building's deflections and its own.
    evidence: adopted_text
  unlisted_equipment:
    clause: 4.1.8.18.(4)
    title: Equipment that is not listed
    when: other_equipment_possible
    message: Take other equipment as flexible unless its period is at most 0.06 s.
    evidence: unconfirmed
  rigidity_unproven:
    clause: 4.1.8.18.(4)
    title: Equipment stated to be rigid
    per: component
    when: Vp_required and is_equipment and variant == "rigid" and not known(Tp)
    message: Show that its period, with its connection, is at most 0.06 s.
    asks_for: [Tp]
    evidence: adopted_text
    examples:
      - {given: {Vp_required: true, category: 11, stated_variant: rigid}, expect: true}
  access_floors:
    clause: 4.1.8.18.(5)
    title: Access floors
    when: other_equipment_possible or count(component) > 0 and Any(Vp_required and category == 9 and not loaded_access_floor, component)
    message: Weigh any access floor with its permanent equipment, taken as at least a quarter of the floor's live load.
    evidence: unconfirmed
  unlisted_tanks:
    clause: 4.1.8.18.(6)
    title: Heavy items that are not listed
    when: other_equipment_possible
    message: Analyse any other tank or flexible equipment that is over 10% of its floor's mass.
    evidence: unconfirmed
  worst_direction:
    clause: 4.1.8.18.(7)
    title: Direction of the force
    when: any_component
    message: Apply Vp in the worst horizontal direction, or up and down on a horizontal cantilever.
    evidence: unconfirmed
  own_deflection:
    clause: 4.1.8.18.(10)
    title: Deflection of components
    when: others_possible or count(component) > 0 and Any(Vp_required and not known(elastic_deflection), component)
    message: Take a component's expected deflection as Rp/IE times its elastic one.
    evidence: unconfirmed
  no_stray_load:
    clause: 4.1.8.18.(11)
    title: Loads from components
    when: any_component
    message: Let no component put a force on the structure that its design leaves out.
    evidence: unconfirmed
  hanger_rods:
    clause: 4.1.8.18.(12)
    title: Suspended equipment and services
    when: >-
      other_equipment_possible
      or count(component) > 0 and Any(Vp_required and category in (7, 11, 12, 15, 16, 17, 18, 19, 20, 21), component)
    message: Brace anything suspended so that its hanger rods do not bend.
    evidence: unconfirmed
  pendulum_supports:
    clause: 4.1.8.18.(13)
    title: Free-hanging components
    when: other_equipment_possible or count(component) > 0 and Any(pendulum, component)
    message: Give anything that hangs free room to swing, and chains for twice its weight.
    evidence: unconfirmed
