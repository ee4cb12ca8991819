<FindBugsFilter>
  <Match>
    <Bug code="PROPRIETY"/>
    <Bug category="BAD_PRACTICE"/>
  </Match>
  <Match>
    <Bug code="PROPRIETY"/>
    <Package name="~(.*\.)?legacy(\..*)?"/>
  </Match>
</FindBugsFilter>
