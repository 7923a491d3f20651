; Installs Fillscope for one user, with no administrator's rights.
; "package" defines VERSION, TREE (what to install), REMOVE (a script that removes it) and OUTPUT.

Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

Name Fillscope
BrandingText "Fillscope ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Fillscope"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Fillscope"
!define SCENE_KEY "Software\Classes\Fillscope.Scene"
!define SUFFIX_KEY "Software\Classes\.fillscope"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include FileFunc.nsh
!include Integration.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinCore.nsh
!include WordFunc.nsh

!define MUI_ICON fillscope.ico
!define MUI_UNICON fillscope.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\fillscope.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_LANGUAGE Portuguese
!insertmacro MUI_LANGUAGE Spanish

LangString Scene ${LANG_ENGLISH} "Fillscope scene"
LangString Scene ${LANG_PORTUGUESEBR} "Cena do Fillscope"
LangString Scene ${LANG_PORTUGUESE} "Cena do Fillscope"
LangString Scene ${LANG_SPANISH} "Escena de Fillscope"
LangString LongPath ${LANG_ENGLISH} "Your PATH is too long to be changed safely. Add or remove this folder yourself:"
LangString LongPath ${LANG_PORTUGUESEBR} "Seu PATH é longo demais para ser alterado com segurança. Adicione ou remova esta pasta manualmente:"
LangString LongPath ${LANG_PORTUGUESE} "O seu PATH é demasiado longo para ser alterado em segurança. Adicione ou remova esta pasta manualmente:"
LangString LongPath ${LANG_SPANISH} "Tu PATH es demasiado largo para cambiarlo con seguridad. Añade o quita esta carpeta a mano:"
LangString StillOpen ${LANG_ENGLISH} "Fillscope is open. Close it, and try again."
LangString StillOpen ${LANG_PORTUGUESEBR} "O Fillscope está aberto. Feche-o e tente de novo."
LangString StillOpen ${LANG_PORTUGUESE} "O Fillscope está aberto. Feche-o e tente novamente."
LangString StillOpen ${LANG_SPANISH} "Fillscope está abierto. Ciérralo y vuelve a intentarlo."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Fillscope
VIAddVersionKey /LANG=0 FileDescription "Fillscope"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Fillscope contributors. MIT licence."

; Adds (+) or removes (-) the folder, so that a terminal finds "fillscope".
; NSIS cuts long text, so the length is asked for first, and a long PATH is left alone.
!macro ChangePath SIGN
    StrCpy $1 0
    System::Call 'advapi32::RegGetValueW(p ${HKEY_CURRENT_USER}, w "Environment", w "Path", i 0x1000ffff, p 0, p 0, *i 0 r1)'
    StrLen $2 ";$INSTDIR"
    IntOp $1 $1 / 2
    IntOp $1 $1 + $2
    ${If} $1 < ${NSIS_MAX_STRLEN}
        ReadRegStr $0 HKCU Environment Path
        ${WordAdd} $0 ";" "${SIGN}$INSTDIR" $0
        WriteRegExpandStr HKCU Environment Path $0
        SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
    ${Else}
        MessageBox MB_ICONINFORMATION "$(LongPath)$\n$INSTDIR" /SD IDOK
    ${EndIf}
!macroend

; Windows locks a library while a program uses it.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        FileClose $0
        ${IfNotThen} ${Errors} ${|} ${Break} ${|}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

Section
    !insertmacro WaitUntilClosed
    ; An older version may have files that this one has not.
    ${If} ${FileExists} "$INSTDIR\uninstall-fillscope.exe"
        ExecWait '"$INSTDIR\uninstall-fillscope.exe" /S _?=$INSTDIR'
    ${EndIf}
    SetOutPath $INSTDIR
    File /r "${TREE}/*"
    WriteUninstaller "$INSTDIR\uninstall-fillscope.exe"

    SetOutPath $DOCUMENTS
    CreateShortcut "$SMPROGRAMS\Fillscope.lnk" "$INSTDIR\fillscope.exe"
    WriteRegStr HKCU "${SUFFIX_KEY}" "" Fillscope.Scene
    WriteRegStr HKCU "${SCENE_KEY}" "" "$(Scene)"
    WriteRegStr HKCU "${SCENE_KEY}\DefaultIcon" "" "$INSTDIR\fillscope.exe,0"
    WriteRegStr HKCU "${SCENE_KEY}\shell\open\command" "" '"$INSTDIR\fillscope.exe" "%1"'
    ${NotifyShell_AssocChanged}
    !insertmacro ChangePath +

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Fillscope
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\fillscope.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Fillscope contributors"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation $INSTDIR
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall-fillscope.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    ${GetSize} $INSTDIR /S=0K $0 $1 $2
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

; Settings, plugins and unsaved scenes lie elsewhere, and stay.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${REMOVE}"
    Delete "$INSTDIR\uninstall-fillscope.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\Fillscope.lnk"
    DeleteRegKey HKCU "${SUFFIX_KEY}"
    DeleteRegKey HKCU "${SCENE_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    ${NotifyShell_AssocChanged}
    !insertmacro ChangePath -
SectionEnd
