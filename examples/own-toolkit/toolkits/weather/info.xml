<toolkitInfoModel>
  <identity>
    <name>weather</name>
    <version>1.2.0</version>
  </identity>
</toolkitInfoModel>
