<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="stickney-${project.version}">
  <feature name="stickney" version="${project.version}" description="Spacecraft trajectory optimisation">
    <feature>scr</feature>

    <!-- A dependency is installed only if the container has nothing that serves in its place. -->
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-filtering/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-fitting/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-geometry/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-ode/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-optim/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.hipparchus/hipparchus-stat/${hipparchus.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.stickney/stickney-orekit/${project.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true" start-level="60">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>

    <!-- The plug-ins start before the job service, and that before applications, which start at level 80. -->
    <bundle start-level="60">mvn:org.stickney/stickney-api/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-ephemeris-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-thruster-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-propagation-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-optimizer-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-quasi-satellite-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-formats-plugin/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-common/${project.version}</bundle>
    <bundle start-level="60">mvn:org.stickney/stickney-reports/${project.version}</bundle>
    <bundle start-level="70">mvn:org.stickney/stickney-jobs/${project.version}</bundle>
    <bundle start-level="70">mvn:org.stickney/stickney-sweeps/${project.version}</bundle>
  </feature>

  <feature name="stickney-console" version="${project.version}" description="Stickney's commands in the console">
    <feature version="${project.version}">stickney</feature>
    <config name="org.stickney.console">enabled = true</config>
    <bundle dependency="true" start-level="60">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle start-level="70">mvn:org.stickney/stickney-host/${project.version}</bundle>
  </feature>
</features>
