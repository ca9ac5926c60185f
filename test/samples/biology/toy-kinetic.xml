<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2" level="2" version="1">
<model id="toy">
<listOfCompartments><compartment id="c"/><compartment id="e"/></listOfCompartments>
<listOfSpecies>
<species id="M_a_e" compartment="e" boundaryCondition="false"/>
<species id="M_a_c" compartment="c" boundaryCondition="false"/>
<species id="M_b_c" compartment="c" boundaryCondition="false"/>
<species id="M_c_c" compartment="c" boundaryCondition="false"/>
<species id="M_a_b" compartment="e" boundaryCondition="true"/>
</listOfSpecies>
<listOfReactions>
<reaction id="R_EX_a_e" reversible="true">
  <listOfReactants><speciesReference species="M_a_e" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_a_b" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="-10"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_T" reversible="false">
  <notes><body xmlns="http://www.w3.org/1999/xhtml"><p>GENE_ASSOCIATION: G_t</p><p>SUBSYSTEM: none</p></body></notes>
  <listOfReactants><speciesReference species="M_a_e" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_a_c" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="0"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_FAST" reversible="false">
  <notes><body xmlns="http://www.w3.org/1999/xhtml"><p>GENE_ASSOCIATION: (G_g1 and G_g2) or G_g3</p><p>SUBSYSTEM: none</p></body></notes>
  <listOfReactants><speciesReference species="M_a_c" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_b_c" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="0"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_SLOW" reversible="false">
  <notes><body xmlns="http://www.w3.org/1999/xhtml"><p>GENE_ASSOCIATION: G_g3 and G_g4</p><p>SUBSYSTEM: none</p></body></notes>
  <listOfReactants><speciesReference species="M_a_c" stoichiometry="3"/></listOfReactants>
  <listOfProducts><speciesReference species="M_b_c" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="0"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_TRACE" reversible="false">
  <listOfReactants><speciesReference species="M_a_c" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_b_c" stoichiometry="1e-20"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="0"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_LOOP1" reversible="true">
  <listOfReactants><speciesReference species="M_b_c" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_c_c" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="-INF"/><parameter id="UPPER_BOUND" value="INF"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_LOOP2" reversible="true">
  <listOfReactants><speciesReference species="M_c_c" stoichiometry="1"/></listOfReactants>
  <listOfProducts><speciesReference species="M_b_c" stoichiometry="1"/></listOfProducts>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="-0.1"/><parameter id="UPPER_BOUND" value="INF"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_UPKEEP" reversible="false">
  <listOfReactants><speciesReference species="M_a_c" stoichiometry="1"/></listOfReactants>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="1"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="0"/></listOfParameters></kineticLaw>
</reaction>
<reaction id="R_GROW" reversible="false">
  <listOfReactants><speciesReference species="M_b_c" stoichiometry="7"/></listOfReactants>
  <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="0"/><parameter id="UPPER_BOUND" value="1000"/><parameter id="OBJECTIVE_COEFFICIENT" value="1"/></listOfParameters></kineticLaw>
</reaction>
</listOfReactions>
</model>
</sbml>
