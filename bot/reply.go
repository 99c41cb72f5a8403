package bot

import (
	"fmt"
	"strings"
)

// Reply is the private answer to an event: a message, perhaps with a file, or else a form.
type Reply struct {
	Message Message
	File    *File
	// Form, if set, is shown in place of the message. In reply to a form's
	// answers it is the same form again, filled in, with its Problem set.
	Form *Form
	// Replace lets the reply take the place of the private message whose
	// button was pressed, as a next page does. It never replaces a posted message.
	Replace bool
}

// File is a text file for the member to keep.
type File struct {
	Name    string
	Content []byte
}

// Say returns a reply of one paragraph.
func Say(lines ...Text) Reply { return Reply{Message: Lines(lines...)} }

// With returns the reply with buttons added.
func (r Reply) With(buttons ...Button) Reply {
	r.Message.Buttons = append(r.Message.Buttons, buttons...)
	return r
}

// Refuse returns an error that is shown to the member and kept out of the log.
// It should say what is wrong and what to do. Any other error is logged, and
// the member learns only that something failed.
func Refuse(format string, args ...any) error { return refusal(fmt.Sprintf(format, args...)) }

type refusal string

// Error starts a leading word with a capital, so that a Go error reads as a sentence.
// A leading file name stays as it is.
func (r refusal) Error() string {
	word, _, _ := strings.Cut(string(r), " ")
	if word == "" || strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") != "" {
		return string(r)
	}
	return strings.ToUpper(word[:1]) + string(r[1:])
}
