<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>c8f2a8a7-8e33-4c75-b228-d6331dc4a001</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Kvalitet</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Kvalitet" />
  <Description DefaultValue="Limits and fits, dimension chains, gauges, threads and strength checks: cell functions, live tables and worked solutions.">
    <Override Locale="ru-RU" Value="Допуски и посадки, размерные цепи, калибры, резьба и расчёты на прочность: функции, живые таблицы и решения." />
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/index.html" />
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1" />
      <Set Name="ExcelApi" MinVersion="1.9" />
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html?v=1.0.0" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <!-- No namespace: a manifest can have only one, so each function's id carries its own prefix. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url" />
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title" />
            <Description resid="GetStarted.Description" />
            <LearnMoreUrl resid="Workbench.Url" />
          </GetStarted>
          <FunctionFile resid="Taskpane.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Kvalitet.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="Kvalitet.ShowPane">
                  <Label resid="Button.Label" />
                  <Supertip>
                    <Title resid="Button.Label" />
                    <Description resid="Button.Tooltip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url" />
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png" />
      </bt:Images>
      <!-- Excel caches these for a day, so they carry the package's version. -->
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html?v=1.0.0" />
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js?v=1.0.0" />
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json?v=1.0.0">
          <bt:Override Locale="ru-RU" Value="https://localhost:3000/functions.ru.json?v=1.0.0" />
        </bt:Url>
        <bt:Url id="Workbench.Url" DefaultValue="https://localhost:3000/index.html" />
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="Kvalitet is ready">
          <bt:Override Locale="ru-RU" Value="Kvalitet готов к работе" />
        </bt:String>
        <bt:String id="Group.Label" DefaultValue="Calculations">
          <bt:Override Locale="ru-RU" Value="Расчёты" />
        </bt:String>
        <bt:String id="Button.Label" DefaultValue="Kvalitet">
          <bt:Override Locale="ru-RU" Value="Kvalitet" />
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Type =TOL.ES( in a cell, or press Kvalitet on the Home tab.">
          <bt:Override Locale="ru-RU" Value="Введите в ячейку =TOL.ES( или нажмите Kvalitet на вкладке «Главная»." />
        </bt:String>
        <bt:String id="Button.Tooltip" DefaultValue="Tables, drawings and worked solutions for fits, chains, gauges, threads and strength.">
          <bt:Override Locale="ru-RU" Value="Таблицы, схемы и решения: посадки, размерные цепи, калибры, резьба, прочность." />
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
