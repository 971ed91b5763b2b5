-- The source of xlcalc.app, which hands whatever is dropped on it to xlcalc-macos.command.
on run
	open {}
end run

on open dropped
	set folderPath to do shell script "dirname " & quoted form of POSIX path of (path to me)
	set shellLine to "sh " & quoted form of (folderPath & "/xlcalc-macos.command")
	repeat with one in dropped
		set shellLine to shellLine & " " & quoted form of POSIX path of one
	end repeat
	tell application "Terminal"
		activate
		do script shellLine
	end tell
end open
