//! A Ballista scheduler and two executors on the loopback address. They end with the program.
//!
//! Each of them needs the function in its registry, here and on machines of their own.

use std::net::{Ipv4Addr, SocketAddr};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result};
use arrow_flight::flight_service_server::FlightServiceServer;
use ballista::prelude::{SessionConfigExt, SessionContextExt};
use ballista_core::serde::BallistaCodec;
use ballista_core::serde::protobuf::ExecutorRegistration;
use ballista_core::serde::protobuf::scheduler_grpc_client::SchedulerGrpcClient;
use ballista_core::serde::scheduler::{
    ExecutorOperatingSystemSpecification, ExecutorSpecification,
};
use ballista_core::utils::{GrpcServerConfig, create_grpc_server, create_grpc_server_incoming};
use ballista_executor::execution_loop::poll_loop;
use ballista_executor::executor::Executor;
use ballista_executor::flight_service::BallistaFlightService;
use ballista_executor::metrics::LoggingMetricsCollector;
use ballista_scheduler::standalone::new_standalone_scheduler_from_state;
use collation_key::collation_key;
use datafusion::execution::{FunctionRegistry, SessionState, SessionStateBuilder};
use datafusion::prelude::{SessionConfig, SessionContext};

/// Starts the cluster, and gives a session whose queries run on it. Shuffles go below `folder`.
pub async fn start(folder: &Path) -> Result<SessionContext> {
    // As on several machines, an executor gets the other's shuffles over a socket.
    let config = SessionConfig::new_with_ballista()
        .with_target_partitions(4)
        .with_ballista_shuffle_reader_force_remote_read(true);
    let mut state = SessionStateBuilder::new().with_config(config).with_default_features().build();
    state.register_udf(Arc::new(collation_key()))?;

    let port = new_standalone_scheduler_from_state(&state).await?.port();
    for name in ["first", "second"] {
        start_executor(name, port, &state, &folder.join(name)).await?;
    }
    // Connecting puts Ballista's functions in the place of the client's own.
    let session =
        SessionContext::remote_with_state(&format!("df://localhost:{port}"), state).await?;
    session.register_udf(collation_key());
    Ok(session)
}

/// Ballista's own standalone executor names a fixed port that it has not bound, and leaves its files.
async fn start_executor(
    name: &str,
    scheduler_port: u16,
    state: &SessionState,
    folder: &Path,
) -> Result<()> {
    let server = GrpcServerConfig::default();
    let listener =
        create_grpc_server_incoming(SocketAddr::from((Ipv4Addr::LOCALHOST, 0)), &server)?;
    let address = listener.local_addr()?;
    let registration = ExecutorRegistration {
        id: name.to_owned(),
        host: Some(address.ip().to_string()),
        port: address.port().into(),
        grpc_port: address.port().into(),
        specification: Some(ExecutorSpecification::default().with_task_slots(1).into()),
        os_info: Some(ExecutorOperatingSystemSpecification::default().into()),
    };
    std::fs::create_dir(folder)?;
    let folder = folder.to_str().context("the path of the temporary folder is not UTF-8")?;
    let (config, runtime) = (state.config().clone(), Arc::clone(state.runtime_env()));
    let message_size = config.ballista_grpc_client_max_message_size();
    let executor = Executor::with_default_execution_engine(
        registration,
        folder,
        Arc::new(move |_| Ok(Arc::clone(&runtime))),
        Arc::new(move || config.clone()),
        Arc::new(state.into()),
        Arc::new(LoggingMetricsCollector::default()),
        1,
    );

    let shuffles = FlightServiceServer::new(BallistaFlightService::new(folder.to_owned()))
        .max_encoding_message_size(message_size);
    tokio::spawn(create_grpc_server(&server).add_service(shuffles).serve_with_incoming(listener));
    let scheduler =
        SchedulerGrpcClient::connect(format!("http://localhost:{scheduler_port}")).await?;
    tokio::spawn(poll_loop(scheduler, Arc::new(executor), BallistaCodec::default()));
    Ok(())
}
