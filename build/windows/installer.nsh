# electron-builder's own check lets Windows 7 and 8 through, where Electron does not start, and it tells
# the owner of a 32-bit computer nothing of the zip.

!macro refuse english czech russian
  ${If} $LANGUAGE == 1029
    StrCpy $0 "${czech}"
  ${ElseIf} $LANGUAGE == 1049
    StrCpy $0 "${russian}"
  ${Else}
    StrCpy $0 "${english}"
  ${EndIf}
  MessageBox MB_OK|MB_ICONSTOP $0 /SD IDOK
  # Windows Installer's code for a platform that is not supported.
  SetErrorLevel 1633
  Quit
!macroend

!macro preInit
  !ifndef BUILD_UNINSTALLER
    ${IfNot} ${AtLeastWin10}
      !insertmacro refuse \
        "Pole Display Studio needs Windows 10 or later. Connect the display to a newer computer and set it up there: it keeps what is stored in it." \
        "Pole Display Studio potřebuje Windows 10 nebo novější. Připojte displej k novějšímu počítači a nastavte ho tam: co se do něj uloží, to si pamatuje." \
        "Для Pole Display Studio нужна Windows 10 или новее. Подключите дисплей к более новому компьютеру и настройте его там: записанное в него сохранится."
    ${EndIf}
    ${IfNot} ${RunningX64}
    ${AndIfNot} ${IsNativeARM64}
      !insertmacro refuse \
        "This installer needs 64-bit Windows. On this computer, use poledisplay-${VERSION}-win-x86.zip." \
        "Tento instalátor potřebuje 64bitové Windows. Na tomto počítači použijte poledisplay-${VERSION}-win-x86.zip." \
        "Для этого установщика нужна 64-разрядная Windows. На этом компьютере используйте poledisplay-${VERSION}-win-x86.zip."
    ${EndIf}
  !endif
!macroend
