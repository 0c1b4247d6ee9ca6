// Package mail sends plain-text mail over SMTP.
package mail

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
)

// Sender sends through one SMTP server.
type Sender struct {
	host, from string
	options    []gomail.Option
}

// NewSender reads a URL like smtp://user:password@host:587 or smtps://host:465.
// smtp:// insists on STARTTLS, except with a server on this machine.
func NewSender(rawURL, from string) (*Sender, error) {
	u, err := url.Parse(rawURL)
	if err != nil || u.Hostname() == "" || u.Scheme != "smtp" && u.Scheme != "smtps" ||
		strings.Contains(u.Path+u.RawQuery+u.Fragment, "@") {
		// The parser's own error would quote the password.
		// So would a failure to connect, if part of the password were taken for the host.
		return nil, errors.New(
			"the SMTP URL must look like smtp://user:password@host:587 or smtps://user:password@host:465")
	}
	if err := gomail.NewMsg().From(from); err != nil {
		return nil, fmt.Errorf("the sender's address %q is not valid: %w", from, err)
	}
	port := 587
	options := []gomail.Option{gomail.WithTimeout(15 * time.Second)}
	auth := gomail.WithSMTPAuth(gomail.SMTPAuthAutoDiscover)
	switch {
	case u.Scheme == "smtps":
		port = 465
		options = append(options, gomail.WithSSL())
	case u.Hostname() == "localhost" || net.ParseIP(u.Hostname()).IsLoopback():
		options = append(options, gomail.WithTLSPolicy(gomail.NoTLS))
		// Without TLS, discovery leaves out PLAIN and LOGIN, which are all that most local relays offer.
		auth = gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlainNoEnc, gomail.SMTPAuthLoginNoEnc,
			gomail.SMTPAuthSCRAMSHA256, gomail.SMTPAuthCramMD5)
	}
	if given, err := strconv.Atoi(u.Port()); err == nil {
		port = given
	}
	if secret, given := u.User.Password(); given {
		options = append(options, auth, gomail.WithUsername(u.User.Username()), gomail.WithPassword(secret))
	}
	return &Sender{host: u.Hostname(), from: from, options: append(options, gomail.WithPort(port))}, nil
}

// Send delivers one message to the server.
func (s *Sender) Send(ctx context.Context, to, subject, body string) error {
	message := gomail.NewMsg()
	if err := errors.Join(message.From(s.from), message.To(to)); err != nil {
		return fmt.Errorf("address the mail: %w", err)
	}
	message.Subject(literal(subject))
	message.SetBodyString(gomail.TypeTextPlain, body)
	client, err := gomail.NewClient(s.host, s.options...)
	if err == nil {
		err = client.DialAndSendWithContext(ctx, message)
	}
	if err != nil {
		return fmt.Errorf("send mail: %w", err)
	}
	return nil
}

// literal keeps a reader from decoding text that merely looks like an RFC 2047 encoded word,
// which could spell a line break.
// Package mime encodes only text that is not plain ASCII.
func literal(text string) string {
	if !strings.Contains(text, "=?") {
		return text
	}
	const runesPerWord = 11 // At four bytes each, they fit a word's 75 characters.
	var words []string
	for runes := range slices.Chunk([]rune(text), runesPerWord) {
		words = append(words, "=?UTF-8?b?"+base64.StdEncoding.EncodeToString([]byte(string(runes)))+"?=")
	}
	return strings.Join(words, " ")
}
