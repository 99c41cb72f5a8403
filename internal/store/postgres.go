package store

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

const (
	postgresConnections = 16
	connectTimeout      = 10 * time.Second
	// stallTimeout is how long a replica that froze or lost its network keeps its locks.
	stallTimeout = 10 * time.Second
)

func openPostgres(source string) (*DB, error) {
	config, err := pgx.ParseConfig(source)
	if err != nil {
		return nil, errors.New("the database URL cannot be read; write it as postgres://user:password@host:5432/name")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = connectTimeout
	}
	pool := stdlib.OpenDB(*config)
	pool.SetMaxOpenConns(postgresConnections)
	pool.SetMaxIdleConns(postgresConnections)
	pool.SetConnMaxIdleTime(time.Minute)
	name := fmt.Sprintf("postgres://%s@%s:%d/%s", config.User, config.Host, config.Port, config.Database)
	return &DB{writer: pool, reader: pool, postgres: true, name: name}, nil
}

// lock takes the named lock, if there is a name, and has the server end the
// transaction if it is left idle for longer than patience. Zero is for ever.
func (t *Tx) lock(name string, patience time.Duration) error {
	_, err := t.Exec(`
		SELECT set_config('idle_in_transaction_session_timeout', $2, TRUE),
			pg_advisory_xact_lock(hashtextextended(current_schema() || NULLIF($1, ''), 0))`,
		name, strconv.FormatInt(patience.Milliseconds(), 10))
	return err
}
