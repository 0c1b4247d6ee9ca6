package servertest

import (
	"context"
	"errors"
	"io"
	"mime"
	"mime/quotedprintable"
	"net"
	"net/mail"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// waitLimit is how long a test waits for something that must come, before it fails in place of hanging.
const waitLimit = 30 * time.Second

// Mail is a message as its reader's program would decode it.
type Mail struct {
	// To has the envelope's recipients.
	To            []string
	Header        mail.Header
	Subject, Body string
}

// Mailbox is an SMTP server on loopback that keeps what it is sent.
type Mailbox struct {
	// Address is its host and port.
	Address string

	t              dbtest.T
	user, password string
	received       chan Mail
}

// StartMailbox runs an SMTP server until the test ends. With a user, it takes mail only after AUTH PLAIN.
func StartMailbox(t dbtest.T, user, password string) *Mailbox {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(context.Background(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	box := &Mailbox{
		Address: listener.Addr().String(), t: t, user: user, password: password, received: make(chan Mail, 100),
	}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) {
		return &delivery{box: box, allowed: user == ""}, nil
	}))
	server.AllowInsecureAuth = true
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _, _ = server.Close(), listener.Close() })
	return box
}

// Next waits for the oldest message that has not been read.
func (b *Mailbox) Next() Mail {
	b.t.Helper()
	select {
	case message := <-b.received:
		return message
	case <-time.After(waitLimit):
		require.FailNow(b.t, "no mail came")
		return Mail{}
	}
}

// Unread counts the messages that Next has not returned.
func (b *Mailbox) Unread() int { return len(b.received) }

type delivery struct {
	box     *Mailbox
	allowed bool
	to      []string
}

func (d *delivery) AuthMechanisms() []string { return []string{sasl.Plain} }

func (d *delivery) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		if d.allowed = user == d.box.user && password == d.box.password; !d.allowed {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (d *delivery) Mail(string, *smtp.MailOptions) error {
	if !d.allowed {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (d *delivery) Rcpt(to string, _ *smtp.RcptOptions) error {
	d.to = append(d.to, to)
	return nil
}

func (d *delivery) Data(r io.Reader) error {
	message, err := mail.ReadMessage(r)
	if err != nil {
		return err
	}
	if message.Header.Get("Content-Transfer-Encoding") == "quoted-printable" {
		message.Body = quotedprintable.NewReader(message.Body)
	}
	body, bodyErr := io.ReadAll(message.Body)
	subject, err := new(mime.WordDecoder).DecodeHeader(message.Header.Get("Subject"))
	d.box.received <- Mail{To: d.to, Header: message.Header, Subject: subject, Body: string(body)}
	return errors.Join(bodyErr, err)
}

func (d *delivery) Reset()        { d.to = nil }
func (d *delivery) Logout() error { return nil }
