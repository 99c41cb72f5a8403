// Package metrics holds the process's Prometheus measurements. No label names a member or a workspace.
package metrics

import (
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

var (
	acknowledgement = promauto.NewHistogramVec(prometheus.HistogramOpts{
		Name: "plateful_acknowledgement_seconds",
		Help: "Time from receiving a command or click to acknowledging it.",
	}, []string{"platform"})
	solve = promauto.NewHistogram(prometheus.HistogramOpts{
		Name: "plateful_solve_seconds",
		Help: "Time to work out both orders of a round.",
	})
	lateness = promauto.NewHistogram(prometheus.HistogramOpts{
		Name:    "plateful_cutoff_lateness_seconds",
		Help:    "Time from a round's cutoff to its stored result.",
		Buckets: []float64{.25, .5, 1, 2, 5, 10, 30, 60, 300, 3600},
	})
	failedDeliveries = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "plateful_failed_deliveries_total",
		Help: "Attempts to post or edit a message that failed, rate limits aside.",
	}, []string{"platform"})
)

// Serving makes a platform's series visible, at zero, before its first event.
func Serving(platform string) {
	acknowledgement.WithLabelValues(platform)
	failedDeliveries.WithLabelValues(platform)
}

// Acknowledged records how long a platform waited for its acknowledgement.
func Acknowledged(platform string, took time.Duration) {
	acknowledgement.WithLabelValues(platform).Observe(took.Seconds())
}

// Solved records how long a round's orders took.
func Solved(took time.Duration) { solve.Observe(took.Seconds()) }

// Closed records how long after its cutoff a round had its result.
func Closed(late time.Duration) { lateness.Observe(late.Seconds()) }

// DeliveryFailed counts one failed attempt to post or edit.
func DeliveryFailed(platform string) { failedDeliveries.WithLabelValues(platform).Inc() }

// Handler serves the measurements in Prometheus's text format.
func Handler() http.Handler { return promhttp.Handler() }
