<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version="1.1.0"?>
<repository name="Test site" version="1"
    type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository">
  <units>
    <unit id="tools" version="1.0.0">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Tools"/>
        <property name="org.eclipse.equinox.p2.type.category" value="true"/>
      </properties>
      <provides><provided namespace="org.eclipse.equinox.p2.iu" name="tools" version="1.0.0"/></provides>
      <requires><required namespace="org.eclipse.equinox.p2.iu" name="chisel" range="1.0.0"/></requires>
    </unit>
    <unit id="chisel" version="1.0.0">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Chisel"/>
        <property name="org.eclipse.equinox.p2.type.group" value="true"/>
      </properties>
      <provides><provided namespace="org.eclipse.equinox.p2.iu" name="chisel" version="1.0.0"/></provides>
      <!-- What EGit's feature asks of the platform. -->
      <requires>
        <required namespace="osgi.bundle" name="org.eclipse.compare" range="3.6.0"/>
        <required namespace="osgi.bundle" name="org.eclipse.core.net" range="1.3.0"/>
        <required namespace="osgi.bundle" name="org.eclipse.team.ui" range="3.8.0"/>
      </requires>
    </unit>
  </units>
</repository>
