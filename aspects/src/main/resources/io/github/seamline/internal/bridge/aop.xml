<aspectj>
  <aspects>
    <aspect name="io.github.seamline.internal.bridge.InjectionAspect"/>
    <aspect name="io.github.seamline.internal.bridge.RegionAspect"/>
  </aspects>
  <!-- The agent picks the classes to weave, and shows the weaver none of the types that they use. -->
  <weaver options="-Xlint:ignore -nowarn -Xset:weaveJavaxPackages=true,overWeaving=true,typeDemotion=true"/>
</aspectj>
